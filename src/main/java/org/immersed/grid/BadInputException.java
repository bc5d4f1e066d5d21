package org.immersed.grid;

/** The user's input cannot be used. The message is one line that names the cause and the cure. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST = 800;

  public BadInputException(String message) {
    super(oneLine(message));
  }

  public BadInputException(String message, Throwable cause) {
    super(oneLine(message), cause);
  }

  /** Messages quote the user's text, which may be anything. The cause and the cure are kept. */
  private static String oneLine(String message) {
    int end = LONGEST / 2 - 2;
    String cut =
        message.length() <= LONGEST
            ? message
            : message.substring(0, end) + "..." + message.substring(message.length() - end);
    return cut.replaceAll("\\p{Cc}", " ");
  }
}
