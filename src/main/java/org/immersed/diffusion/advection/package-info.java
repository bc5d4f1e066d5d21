/** A given velocity on cut cells: flows through their faces, and what those carry. */
package org.immersed.diffusion.advection;
