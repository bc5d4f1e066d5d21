/** Smooth boundaries between pixel centres, and what solvers and users measure on them. */
package org.immersed.geometry;
