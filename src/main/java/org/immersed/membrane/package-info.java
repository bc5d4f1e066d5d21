/** Elastic curves and surfaces that move with a fluid: the problem, and what a scheme offers. */
package org.immersed.membrane;
