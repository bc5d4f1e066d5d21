/** Work on a volume that no one process holds: its slabs, and the steps that pass parcels on. */
package org.immersed.grid.slab;
