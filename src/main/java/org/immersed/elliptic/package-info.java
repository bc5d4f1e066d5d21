/** Steady fields: −∇·(conductivity ∇u) + absorption u = source, among immersed walls. */
package org.immersed.elliptic;
