/** Fits a diffusivity and a mobile fraction to the recovery of fluorescence after a bleach. */
package org.immersed.diffusion.frap;
