/** The command line: commands, {@code rerun}, and macros with no display. */
package org.immersed.cli;
