/** Differences along one grid line that ends on walls of given value, in units of the spacing. */
package org.immersed.diffusion.stencil;
