/**
 * The checkpoint file. Format 1 is big-endian: the 20 bytes {@code "Immersed checkpoint\n"}, the
 * format as an int, the entries, and the CRC-32 of all before it as an int. An entry is its name as
 * {@link java.io.DataOutput#writeUTF} writes it, the letter of its {@code EntryType}, the length of
 * its content in bytes as a long (−1 for null), and the content. Every release reads all earlier
 * formats.
 */
package org.immersed.output.checkpoint;
