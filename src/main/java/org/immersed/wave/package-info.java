/** Electromagnetic waves in one and two dimensions: the source, the run and what it measures. */
package org.immersed.wave;
