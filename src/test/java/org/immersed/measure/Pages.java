package org.immersed.measure;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Measures the figures of a page again: {@code Pages PAGE [TEXT]}.
 *
 * <p>A block runs from a comment that names a program of this package, with its arguments, to the
 * comment "end", and is filled with what the program prints. PAGE is a Markdown file, or a word
 * such as "validation", for docs/validation.md and all pages in docs/validation. With TEXT, only
 * the blocks whose first line holds it are filled.
 */
public final class Pages {
  public static final Pattern BLOCK =
      Pattern.compile("<!-- ([A-Z]\\w+(?: [^\\n]*)?) -->\\n((?:(?!<!--)[\\s\\S])*+)<!-- end -->");

  private Pages() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    String only = arguments.length > 1 ? arguments[1] : "";
    int failures = 0;
    for (Path page : named(arguments[0])) {
      for (String call : calls(Files.readString(page))) {
        if (call.contains(only) && !measure(page, call)) {
          failures++;
        }
      }
    }
    System.exit(failures == 0 ? 0 : 1);
  }

  static List<Path> named(String name) throws IOException {
    if (name.endsWith(".md")) {
      return List.of(Path.of(name));
    }
    List<Path> pages = new ArrayList<>(List.of(Path.of("docs", name + ".md")));
    if (Files.isDirectory(Path.of("docs", name))) {
      try (Stream<Path> files = Files.list(Path.of("docs", name))) {
        pages.addAll(files.sorted().toList());
      }
    }
    return pages;
  }

  static List<String> calls(String page) {
    return BLOCK.matcher(page).results().map(block -> block.group(1)).toList();
  }

  static String filled(String page, String call, String figures) {
    MatchResult block =
        BLOCK.matcher(page).results().filter(b -> b.group(1).equals(call)).findFirst().get();
    return page.substring(0, block.start(2))
        + "\n"
        + figures.strip()
        + "\n\n"
        + page.substring(block.end(2));
  }

  /** Each program has a process of its own, and one that fails leaves its old figures. */
  private static boolean measure(Path page, String call) throws IOException, InterruptedException {
    System.err.println(page + ": " + call);
    Process program =
        new ProcessBuilder(command(call)).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String figures = new String(program.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    System.out.println(figures);
    if (program.waitFor() != 0) {
      System.err.println(call + " failed, and its figures in " + page + " are the old ones.");
      return false;
    }
    Files.writeString(page, filled(Files.readString(page), call, figures));
    return true;
  }

  private static List<String> command(String call) {
    List<String> words = List.of(call.split(" +"));
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx4g", "-XX:+UseParallelGC", "-Djava.awt.headless=true"));
    command.addAll(List.of("-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8"));
    command.add("-Dimmersed.data=" + System.getProperty("immersed.data", ""));
    words.stream().filter(word -> word.startsWith("-X")).forEach(command::add);
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.add(Pages.class.getPackageName() + "." + words.get(0));
    words.stream().skip(1).filter(word -> !word.startsWith("-X")).forEach(command::add);
    return command;
  }
}
