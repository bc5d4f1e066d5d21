/**
 * The {@code cut} engine: five- and seven-point stencils, modified at cut cells, solved by
 * multigrid inside a Krylov method.
 */
package org.immersed.elliptic.cut;
