/**
 * Force laws, each the gradient of an energy. Arrays hold three numbers for each marker, also in
 * 2D, where forces and energies are per unit depth.
 */
package org.immersed.membrane.force;
