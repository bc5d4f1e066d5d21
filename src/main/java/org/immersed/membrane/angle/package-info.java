/**
 * The arclength and tangent-angle schemes of Hou and Shi, "Removing the stiffness of elastic force
 * from the immersed boundary method for the 2D Stokes equations". The curve's parameter α counts
 * markers, and derivatives by it are spectral.
 */
package org.immersed.membrane.angle;
