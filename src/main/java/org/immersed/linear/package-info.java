/** Linear algebra: Krylov methods, multigrid and small dense fits. */
package org.immersed.linear;
