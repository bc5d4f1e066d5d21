/** The command stability. */
package org.immersed.command.stability;
