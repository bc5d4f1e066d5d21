package org.immersed.cluster;

import java.io.UnsupportedEncodingException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.immersed.cli.Main;
import org.immersed.command.Commands;

/** The command line under spark-submit, whose master a command takes unless it is given one. */
public final class Submit {
  private Submit() {}

  public static void main(String[] arguments) throws UnsupportedEncodingException {
    List<String> words = new ArrayList<>(Arrays.asList(arguments));
    String master = System.getProperty("spark.master");
    if (master != null
        && !words.isEmpty()
        && Commands.names().contains(words.get(0))
        && Commands.create(words.get(0)).options().find("master").isPresent()
        && words.stream().noneMatch(word -> word.startsWith("master="))) {
      words.add("master=" + master);
    }
    Main.main(words.toArray(new String[0]));
  }
}
