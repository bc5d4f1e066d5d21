/**
 * Flow whose walls carry a given stress: the augmented immersed interface method of Li, Xiao, Cai,
 * Zhao and Luo, "A semi-implicit augmented IIM for Navier-Stokes equations with open, traction, or
 * free boundary conditions". Velocity and pressure lie at the cell centres. The side of the walls
 * that is solved is called liquid here, and the other gas.
 */
package org.immersed.flow.jump;
