/** The commands waves and gas. */
package org.immersed.command.wave;
