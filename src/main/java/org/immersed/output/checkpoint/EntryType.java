package org.immersed.output.checkpoint;

/** What an entry holds. */
enum EntryType {
  DOUBLES('D'),
  FLOATS('F'),
  INTEGERS('I'),
  BYTES('B'),
  /** Each text is the length of its UTF-8 as an int, and those bytes. */
  TEXTS('T');

  final byte letter;

  EntryType(char letter) {
    this.letter = (byte) letter;
  }
}
