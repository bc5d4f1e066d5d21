/** Immersed boundary schemes on the staggered grid, and the choice among all schemes. */
package org.immersed.membrane.scheme;
