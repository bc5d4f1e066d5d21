/** Readers of triangle meshes. */
package org.immersed.input.mesh;
