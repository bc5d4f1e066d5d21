/** Membranes coupled variationally to a fluid on triangles, with no smoothed delta function. */
package org.immersed.membrane.element;
