/** The way in for a steady field: it picks an engine, and handles a field from far away. */
package org.immersed.elliptic.solve;
