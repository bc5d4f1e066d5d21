package org.immersed.input.image;

import java.io.IOException;

/** A file that may be sound but cannot be read. The message follows the file's name. */
final class UnsupportedImageException extends IOException {
  private static final long serialVersionUID = 1L;

  UnsupportedImageException(String cause) {
    this(cause, "Open it in Fiji and save it as a TIFF.");
  }

  UnsupportedImageException(String cause, String cure) {
    super(cause + ". " + cure);
  }
}
