/**
 * Gas bubbles in a viscous liquid, after Li, Xiao, Cai, Zhao and Luo, "A semi-implicit augmented
 * IIM for Navier-Stokes equations with open, traction, or free boundary conditions". The gas has no
 * flow of its own: each bubble has one pressure, and its surface is the zero of a level set.
 */
package org.immersed.bubble;
