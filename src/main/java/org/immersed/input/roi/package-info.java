/** Area ROIs as sub-pixel outlines, and the geometry that a set of them makes. */
package org.immersed.input.roi;
