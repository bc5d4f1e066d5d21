/** Image files, decoded with no dialog and no output, and refused when they are damaged. */
package org.immersed.input.image;
