/** The effective conductivity of a structure, from a steady field that is driven along one axis. */
package org.immersed.elliptic.transport;
