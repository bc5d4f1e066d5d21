/** The markers of all bodies: how they are placed, measured and kept in order. */
package org.immersed.membrane.structure;
