/** The command membrane. */
package org.immersed.command.membrane;
