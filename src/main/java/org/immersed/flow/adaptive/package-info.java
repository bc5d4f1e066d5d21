/**
 * A periodic 3D fluid on nested staggered patches, after Griffith and Lim, "Simulating an elastic
 * ring with bend and twist by an adaptive generalized immersed boundary method". Each level is
 * twice as fine as the one below. Throughout, <em>kind</em> 0, 1 or 2 is the velocity on the cells'
 * low faces across that axis, and kind 3 is a value at their centres.
 */
package org.immersed.flow.adaptive;
