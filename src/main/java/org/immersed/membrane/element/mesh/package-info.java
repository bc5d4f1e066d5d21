/** Triangles that fill the fluid region of a 2D image and follow its walls. */
package org.immersed.membrane.element.mesh;
