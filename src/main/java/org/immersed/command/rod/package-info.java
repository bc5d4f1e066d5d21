/** The command rod. */
package org.immersed.command.rod;
