/**
 * ∂u/∂t + v·∇u = ∇·(D ∇u) − k u + s among fixed walls. A {@code Scheme} turns space into equations
 * M du/dt = b − K u, and {@code Diffusion} steps them in time.
 */
package org.immersed.diffusion;
