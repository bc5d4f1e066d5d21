/**
 * Direct solvers for (−Δ + shift) u = f on a whole box. Sine, cosine or Fourier transforms along y
 * and z leave one tridiagonal system for each row, which is solved along x. The same machinery
 * gives the Fourier transform of a periodic box.
 */
package org.immersed.transform;
