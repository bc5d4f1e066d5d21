/**
 * Volume and layer potentials by the method of Greenbaum and Mayo, "Rapid parallel evaluation of
 * integrals in potential theory on general three-dimensional regions". An integral's jumps across
 * the surface are known, so its discrete Laplacian is too, and one Poisson solve gives it
 * everywhere.
 */
package org.immersed.potential;
