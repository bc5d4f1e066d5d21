/**
 * Kirchhoff rods in a fluid, by Griffith and Lim, "Simulating an elastic ring with bend and twist
 * by an adaptive generalized immersed boundary method". Points and vectors are packed as x, y, z.
 */
package org.immersed.rod;
