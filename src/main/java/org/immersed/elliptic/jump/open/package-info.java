/** Direct solves on a box with unbounded space beyond some or all of its edges. */
package org.immersed.elliptic.jump.open;
