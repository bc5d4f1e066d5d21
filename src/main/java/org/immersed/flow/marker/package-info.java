/** Points that push on a staggered fluid and move with it, through a smoothed delta function. */
package org.immersed.flow.marker;
