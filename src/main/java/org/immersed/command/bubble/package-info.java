/** The command bubble. */
package org.immersed.command.bubble;
