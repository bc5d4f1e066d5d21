/** Incompressible flow: the problem, and the fluid that immersed structures push on. */
package org.immersed.flow;
