/**
 * The compressible Euler and Navier-Stokes equations of an ideal gas in one and two dimensions, as
 * in Brehm and Fasel, "Local stability enhancement of immersed boundary methods", section 3.4: van
 * Leer's split fluxes, upwind differences of ninth order, stabilised wall stencils and RK4.
 *
 * <p>A cell's four values lie side by side in its row. The conserved ones are ρ, ρu, ρv and the
 * energy E; the primitive ones are ρ, u, v and θ = p/ρ. Any consistent units serve.
 */
package org.immersed.wave.gas;
