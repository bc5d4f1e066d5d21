/**
 * Yee's scheme for m ∂u/∂τ = −∇·(K d) and ∂d/∂τ = −∇u, where τ is the distance that light travels
 * in vacuum. u is the field that points out of the image, at the cell centres, and d is the other
 * field's flux density, turned by a right angle, on the faces. For u = Ez, m = ε, K = 1 and d =
 * (−Hy, Hx). For u = Hz, m = 1, K = 1/ε and d = (Dy, −Dx). H is in units of E.
 */
package org.immersed.wave.yee;
