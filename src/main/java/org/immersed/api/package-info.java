/**
 * The Java door: describe the objects with {@link org.immersed.api.Shapes}, run a job such as
 * {@link org.immersed.api.SteadyField}, and read its {@link org.immersed.api.Results}. This package
 * and the commands' keys are public; every other package is internal.
 */
package org.immersed.api;
