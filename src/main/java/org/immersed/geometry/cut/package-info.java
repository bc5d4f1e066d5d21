/** Cut cells: the solved region as a graph of small volumes, with the walls that bound them. */
package org.immersed.geometry.cut;
