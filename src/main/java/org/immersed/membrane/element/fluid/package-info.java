/** Incompressible flow on triangles: two finite elements, and the assembly that both share. */
package org.immersed.membrane.element.fluid;
