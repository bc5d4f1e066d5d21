/** Where grid lines cross the objects' surfaces, from a geometry or from triangle meshes. */
package org.immersed.geometry.crossing;
