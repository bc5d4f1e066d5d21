/** The ground floor: grids, fields on them, quantities in space, threads, progress and errors. */
package org.immersed.grid;
