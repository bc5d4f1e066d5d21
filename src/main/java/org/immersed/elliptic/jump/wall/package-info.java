/**
 * Jump corrections, for any equation with a Laplacian. A {@code Patch} of cells has a {@code Wall}
 * of grid crossings; {@code JumpCorrections} turns jumps given there into a right side for a box
 * solver, and reads the solved field back on the wall.
 */
package org.immersed.elliptic.jump.wall;
