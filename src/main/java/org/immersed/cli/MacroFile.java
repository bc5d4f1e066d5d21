package org.immersed.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import net.imagej.patcher.LegacyInjector;
import org.immersed.grid.BadInputException;

/** What must happen before a macro runs. Nothing here may load a class of ImageJ's. */
final class MacroFile {
  private static final int MOST_BYTES = 10_000_000;

  private MacroFile() {}

  /** The text, from UTF-8 or else from the Latin-1 that ImageJ's editor saves on Windows. */
  static String read(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new BadInputException("There is no file " + file + ". Name an ImageJ macro.");
    }
    try {
      if (Files.size(file) > MOST_BYTES) {
        throw new BadInputException(file + " is over 10 MB. Name an ImageJ macro.");
      }
      String text = decoded(Files.readAllBytes(file));
      if (text.indexOf(0) >= 0) {
        throw new BadInputException(file + " is not UTF-8 text. Name an ImageJ macro.");
      }
      return text.replaceFirst("^\uFEFF", "").replace("\r\n", "\n");
    } catch (IOException e) {
      throw new BadInputException(file + " cannot be read. Check its permissions.", e);
    }
  }

  private static String decoded(byte[] bytes) {
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return new String(bytes, StandardCharsets.ISO_8859_1);
    }
  }

  /** Patches ImageJ as headless Fiji does, so that its menus and dialogs need no display. */
  static void prepareImageJ() {
    LegacyInjector.preinit();
  }
}
