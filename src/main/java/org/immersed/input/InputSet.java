package org.immersed.input;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.immersed.grid.BadInputException;
import org.immersed.input.mesh.MeshFile;

/**
 * The inputs of a batch: a folder's images and meshes or else its folders, or what a pattern
 * matches. In a pattern only {@code *}, {@code ?} and {@code **} are special, so names may hold
 * brackets. Hidden files and folders of results are passed over.
 */
public final class InputSet {
  /** Bounds the walk of {@code **} through links that form a loop. */
  private static final int DEEPEST = 20;

  private final Path base;
  private final String pattern;
  private final List<File> files = new ArrayList<>();

  public InputSet(String folderOrPattern) {
    String text = folderOrPattern.replace(File.separatorChar, '/');
    Path named = UserFiles.find(text);
    if (named != null && named.toFile().isDirectory()) {
      base = named.toAbsolutePath().normalize();
      pattern = "";
      files.addAll(children(base.toFile(), InputSet::isInputFile));
      if (files.isEmpty()) {
        files.addAll(children(base.toFile(), InputSet::holdsImages));
      }
    } else {
      int slash = text.lastIndexOf('/', text.split("[*?]", 2)[0].length());
      Path folder = UserFiles.find(slash < 0 ? "." : text.substring(0, slash + 1));
      base = folder == null ? null : folder.toAbsolutePath().normalize();
      pattern = text.substring(slash + 1);
      if (base != null) {
        match(base.toFile(), Arrays.asList(pattern.split("/+")), 0);
      }
    }
    if (files.isEmpty()) {
      throw new BadInputException(
          "inputs: "
              + Words.quoted(folderOrPattern)
              + (pattern.isEmpty() && base != null ? " holds no image." : " matches nothing.")
              + " Give a folder of images, or a pattern such as data/*.tif.");
    }
    files.sort(Images.BY_NAME);
  }

  private static boolean isInputFile(File file) {
    return Images.isImageFile(file) || MeshFile.isNamedAsOne(file.getName()) && file.isFile();
  }

  private static boolean holdsImages(File folder) {
    return !children(folder, Images::isImageFile).isEmpty();
  }

  private static List<File> children(File folder, Predicate<File> wanted) {
    File[] all = folder.listFiles(file -> !file.getName().startsWith(".") && !isResults(file));
    return all == null
        ? Collections.emptyList()
        : Arrays.stream(all).filter(wanted).collect(Collectors.toList());
  }

  private static boolean isResults(File folder) {
    return new File(folder, "run.json").exists() || new File(folder, "batch.json").exists();
  }

  private void match(File at, List<String> parts, int depth) {
    if (parts.isEmpty()) {
      if (at.isFile() || holdsImages(at)) {
        files.add(at);
      }
      return;
    }
    List<String> rest = parts.subList(1, parts.size());
    if (parts.get(0).equals("**") && !rest.isEmpty()) {
      match(at, rest, depth);
      for (File folder : children(at, file -> depth < DEEPEST && file.isDirectory())) {
        match(folder, parts, depth + 1);
      }
      return;
    }
    Pattern name =
        Pattern.compile(
            Pattern.quote(parts.get(0)).replaceAll("\\*+", "\\\\E.*\\\\Q").replace("?", "\\E.\\Q"));
    for (File child : children(at, file -> name.matcher(file.getName()).matches())) {
      match(child, rest, depth);
    }
  }

  /** The folder that the names are relative to. */
  public Path base() {
    return base;
  }

  /** In a reader's order, with a slash between folders on every system. */
  public List<String> names() {
    return files.stream()
        .map(file -> base.relativize(file.toPath()).toString().replace(File.separatorChar, '/'))
        .distinct()
        .collect(Collectors.toList());
  }

  /** What names the same inputs from any folder. */
  public String portable() {
    return base + (pattern.isEmpty() ? "" : File.separator + pattern);
  }
}
