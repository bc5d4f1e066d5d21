package org.immersed.measure;

import ij.IJ;
import ij.ImagePlus;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.immersed.command.Commands;
import org.immersed.command.ImmersedCommand;
import org.immersed.command.Pictures;
import org.immersed.command.Trial;
import org.immersed.command.option.Option;

/**
 * The names that users' programs hold: commands, menu labels, keys, choices, files, channels,
 * columns and the signatures of the api. Running it adds today's names to the list, and removes
 * none.
 */
public final class ReleasedNames {
  public static final Path FOLDER = Path.of("src/test/resources/org/immersed/released");
  private static final Path LIST = FOLDER.resolve("names.txt");
  private static final String API = "org.immersed.api";

  private final Map<String, Set<String>> byPlace = new TreeMap<>();

  private ReleasedNames() {}

  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    try (Scratch scratch = new Scratch()) {
      ReleasedNames all = listed();
      today(scratch.folder).byPlace.forEach(all::add);
      Files.write(LIST, all.absentFrom(new ReleasedNames()));
    }
  }

  /** A line holds a place, a tab, and the names there with spaces between them. */
  public static ReleasedNames listed() throws IOException {
    ReleasedNames names = new ReleasedNames();
    for (String line : Files.readAllLines(LIST)) {
      String[] parts = line.split("\t");
      names.add(parts[0], List.of(parts[1].split(" ")));
    }
    return names;
  }

  /** Makes the runs of runs.txt in a folder, to see what they write. */
  public static ReleasedNames today(Path folder) throws IOException, ClassNotFoundException {
    ReleasedNames names = new ReleasedNames();
    Commands.names().forEach(names::addCommand);
    for (Path source : files(Path.of("src/main/java", API.split("\\.")))) {
      String name = source.getFileName().toString().replace(".java", "");
      if (!name.equals("package-info")) {
        names.addType(Class.forName(API + "." + name));
      }
    }
    for (String line : Files.readAllLines(FOLDER.resolve("runs.txt"))) {
      if (!line.startsWith("#")) {
        names.addRun(line, folder);
      }
    }
    return names;
  }

  /** The lines of the names that the other lacks. */
  public List<String> absentFrom(ReleasedNames other) {
    Map<String, Set<String>> absent = new TreeMap<>();
    byPlace.forEach(
        (place, names) -> {
          absent.put(place, new TreeSet<>(names));
          absent.get(place).removeAll(other.byPlace.getOrDefault(place, Set.of()));
        });
    return absent.entrySet().stream()
        .filter(entry -> !entry.getValue().isEmpty())
        .map(entry -> entry.getKey() + "\t" + String.join(" ", entry.getValue()))
        .toList();
  }

  private void add(String place, Collection<String> names) {
    names.forEach(
        name -> byPlace.computeIfAbsent(place, key -> new TreeSet<>()).add(name.replace(' ', '~')));
  }

  private void addCommand(String name) {
    ImmersedCommand command = Commands.create(name);
    add("command " + name + " label", List.of(command.label()));
    for (Option option : command.options().all()) {
      add("command " + name + " keys", List.of(option.key()));
      add(
          "command " + name + " choices",
          option.choices().stream().map(choice -> option.key() + "=" + choice).toList());
    }
  }

  private void addType(Class<?> type) {
    if (!Modifier.isPublic(type.getModifiers())) {
      return;
    }
    Stream<String> members =
        Stream.of(
                Stream.of(type.toGenericString()),
                Stream.of(type.getGenericInterfaces())
                    .map(parent -> "implements " + parent.getTypeName()),
                Stream.ofNullable(type.getSuperclass())
                    .map(parent -> "extends " + parent.getName()),
                Stream.of(type.getConstructors()).map(Constructor::toGenericString),
                Stream.of(type.getFields())
                    .filter(field -> field.getDeclaringClass() == type)
                    .map(Field::toGenericString),
                Stream.of(type.getMethods())
                    .filter(method -> method.getDeclaringClass() == type && !method.isBridge())
                    .map(Method::toGenericString))
            .flatMap(some -> some);
    add(
        "api " + type.getName().substring(API.length() + 1),
        members
            .map(
                text ->
                    text.replace(type.getName() + ".", "")
                        .replaceAll("\\bpublic |org\\.immersed\\.api\\.|java\\.lang\\.", ""))
            .toList());
    Stream.of(type.getDeclaredClasses()).forEach(this::addType);
  }

  /** A line is the run's name, its image, the command and its keys. */
  private void addRun(String line, Path folder) throws IOException {
    String[] words = line.split(" +", 3);
    Path output = folder.resolve(words[0]);
    Trial trial = Trial.of(words[2].replace("FOLDER", folder.toString())).with("output", output);
    (words[1].equals("-") ? trial : trial.on(image(words[1]))).run();
    for (Path file : files(output)) {
      String name = file.getFileName().toString();
      String place = "run " + words[0];
      add(place, List.of(name));
      if (name.endsWith(".csv")) {
        add(place + " " + name, List.of(Files.readAllLines(file).get(0).split(",")));
      } else if (name.endsWith(".tif")) {
        ImagePlus image = IJ.openImage(file.toString());
        for (int channel = 1;
            image.getNChannels() > 1 && channel <= image.getNChannels();
            channel++) {
          add(place + " " + name, List.of(channel + "=" + image.getStack().getSliceLabel(channel)));
        }
      }
    }
  }

  private static ImagePlus image(String name) {
    return switch (name) {
      case "disc" ->
          Pictures.of(24, 24, 1, (x, y, z) -> Math.hypot(x - 12.2, y - 11.7) < 6 ? 1 : 0);
      case "ball" ->
          Pictures.of(
              16,
              16,
              16,
              (x, y, z) -> Math.hypot(Math.hypot(x - 8.2, y - 7.7), z - 8.1) < 4.5 ? 1 : 0);
      case "slit" -> Pictures.of(24, 16, 1, (x, y, z) -> Math.abs(y - 8) < 5 ? 1 : 0);
      case "ring" ->
          Pictures.of(
              24,
              24,
              12,
              (x, y, z) -> Math.hypot(Math.hypot(x - 12, y - 12) - 7, z - 6) < 2 ? 1 : 0);
      default -> throw new IllegalArgumentException("No image is called " + name);
    };
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }
}
