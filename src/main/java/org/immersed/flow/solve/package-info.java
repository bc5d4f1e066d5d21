/** Steady and unsteady flow between sharp walls. */
package org.immersed.flow.solve;
