/** The door of ImageJ and Fiji: one bridge for all commands, its dialog, recording and windows. */
package org.immersed.imagej;
