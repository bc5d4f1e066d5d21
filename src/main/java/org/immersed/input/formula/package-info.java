/** Arithmetic in x, y, z and t, parsed and compiled. */
package org.immersed.input.formula;
