/** The commands flow and permeability. */
package org.immersed.command.flow;
