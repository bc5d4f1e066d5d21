/** Models saved in the input files of IB2d. */
package org.immersed.input.ib2d;
