/**
 * What users bring, turned into geometry, quantities and conditions. Nothing here needs a display.
 */
package org.immersed.input;
