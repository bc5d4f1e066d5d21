/** What a command hands back: stacks, tables, ROIs, meshes and a preview, and their files. */
package org.immersed.output;
