/** Walls that move: rigidly by a formula, or as a time-lapse shows them. */
package org.immersed.flow.motion;
