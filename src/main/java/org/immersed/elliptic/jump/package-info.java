/**
 * The {@code jump} engine: the augmented immersed interface method of Zhang and Li, "An augmented
 * IIM for Helmholtz/Poisson equations on irregular domains in complex space".
 *
 * <p>Each connected solved region is a {@code Body} in a box. Given jumps across its wall, one
 * transform solve gives its {@code Potential}; GMRES finds the jumps that meet the wall conditions.
 * Numbers are held as parts: one array if they are real, a second for the imaginary part.
 */
package org.immersed.elliptic.jump;
