package org.immersed.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.immersed.Seeded.accepts;
import static org.immersed.Seeded.oneOf;

import ij.ImagePlus;
import ij.gui.OvalRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.io.FileSaver;
import ij.io.RoiEncoder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.immersed.Damage;
import org.immersed.Seeded;
import org.immersed.command.option.MacroOptions;
import org.immersed.command.option.Option;
import org.immersed.command.option.Options;
import org.immersed.command.option.RunRecord;
import org.immersed.grid.CancelledException;
import org.immersed.grid.SolverException;
import org.immersed.potential.Meshes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Odd keys and damaged files end in a result or a clear error, never in a crash or a hang. */
class InputPropertiesTest {
  /** A run that is under way after so long has taken its input, and is stopped. */
  private static final long PATIENCE_NANOS = 300_000_000;

  private static final Map<String, String> IB2D =
      new TreeMap<>(
          Map.of(
              "input2d",
              "mu = 0.5\nrho = 1\nTfinal = 0.002\ndt = 1e-3\nNx = 8\nNy = 8\nLx = 1\nLy = 1\n"
                  + "print_dump = 2\nsprings = 1\nbeams = 1\ntarget_pts = 1\nmass_pts = 1\n"
                  + "gravity = 1\ntracers = 1\nstring_name = \"m\"\n",
              "m.vertex",
              "4\n0.4 0.4\n0.6 0.4\n0.6 0.6\n0.4 0.6\n",
              "m.spring",
              "4\n1 2 10 0.1 1\n2 3 10 0.1\n3 4 10 0.1\n4 1 10 0.1\n",
              "m.beam",
              "1\n1 2 3 5 0.01\n",
              "m.target",
              "1\n1 20\n",
              "m.mass",
              "1\n3 20 0.1\n",
              "m.tracer",
              "1\n0.2 0.2\n"));

  @TempDir Path folder;

  private static ImagePlus smallDisc() {
    return Pictures.of(19, 17, 1, (x, y, z) -> Math.hypot(x - 9.3, y - 8.4) < 5 ? 1 : 0);
  }

  private static void assertEndsWell(Object what, Trial trial) {
    long start = System.nanoTime();
    try {
      accepts(trial.stopWhen(() -> System.nanoTime() - start > PATIENCE_NANOS)::run);
    } catch (SolverException failure) {
      Seeded.assertClear(failure);
    } catch (CancelledException stopped) {
      assertThat(System.nanoTime() - start).isGreaterThan(PATIENCE_NANOS);
    } catch (RuntimeException | Error crash) {
      throw new AssertionError(what.toString(), crash);
    }
  }

  private static String oddValue(Option option, Random random) {
    if (!option.choices().isEmpty()) {
      return oneOf(random, option.choices());
    }
    String number = Damage.oddNumber(random);
    return switch (option.type()) {
      case SWITCH -> "true";
      case TEXT ->
          oneOf(
                  random,
                  "%s",
                  "%s",
                  "%s",
                  "%s,%<s",
                  "%s*x",
                  "value:%s",
                  "velocity:%s,0",
                  "pressure:%s")
              .formatted(number);
      default -> number;
    };
  }

  /** A batch hands its keys to these. */
  static Stream<String> names() {
    return Commands.names().stream().filter(name -> !name.equals("batch"));
  }

  private static Trial smallRun(String name) {
    return Subject.allAndRod()
        .filter(subject -> subject.name().equals(name))
        .map(subject -> subject == Subject.ROD ? subject.sample() : subject.trial().on(smallDisc()))
        .findAny()
        .orElseGet(() -> Trial.of(name));
  }

  @ParameterizedTest
  @MethodSource("names")
  void anyValueOfAKeyEndsWell(String name) {
    Seeded.check(
        20,
        random -> {
          Trial trial = smallRun(name);
          List<Option> keys =
              trial.command.options().all().stream()
                  .filter(key -> !key.key().equals("output"))
                  .toList();
          Option key = oneOf(random, keys);
          String value = oddValue(key, random);
          if (accepts(() -> key.set(value))) {
            assertEndsWell(key.key() + "=" + value, trial);
          }
        });
  }

  @Test
  void aValueIsRefusedOrSurvivesItsRecord() {
    Seeded.check(
        300,
        random -> {
          String name = oneOf(random, names().toList());
          Options options = Commands.create(name).options();
          Option key = oneOf(random, options.all());
          String word = key.key() + "=" + oddValue(key, random);
          accepts(() -> options.setAll(List.of(oneOf(random, word, Damage.text(word, random)))));
          Path file = folder.resolve("run.json");
          String record = RunRecord.text(name, options, List.of());
          Options again = Commands.create(name).options();
          RunRecord.read(Files.writeString(file, record)).applyTo(again);
          assertThat(RunRecord.text(name, again, List.of())).isEqualTo(record);
          Files.writeString(file, Damage.text(record, random));
          accepts(() -> RunRecord.read(file).applyTo(again));
          String macro = Damage.text(MacroOptions.join(List.of(word, "output=a [b] c")), random);
          accepts(() -> again.setAll(MacroOptions.split(macro, again)));
        });
  }

  private void damageAndRead(int cases, String line, String key, List<Path> files) {
    for (Path file : files) {
      Trial.of(line).with(key, file).run();
    }
    Seeded.check(
        cases,
        random -> {
          Path sound = oneOf(random, files);
          Path damaged = folder.resolve("damaged-" + sound.getFileName());
          Files.write(damaged, Damage.bytes(Files.readAllBytes(sound), random));
          assertEndsWell(sound.getFileName(), Trial.of(line).with(key, damaged));
        });
  }

  @Test
  void aDamagedMeshEndsWell() throws IOException {
    Trial.of("interfaces")
        .on(Pictures.of(4, 4, 4, (x, y, z) -> Math.max(x, Math.max(y, z)) < 2 ? 1 : 0))
        .with("output", folder)
        .run();
    List<Path> files =
        List.of(
            folder.resolve("surface.ply"),
            Files.writeString(folder.resolve("cube.ply"), MeshInputTest.PLY_CUBE),
            MeshInputTest.textStl(folder, Meshes.cube(1)),
            MeshInputTest.binaryStl(folder, Meshes.cube(1)));
    damageAndRead(300, "interfaces pixel=0.4", "input", files);
  }

  @Test
  void aDamagedImageEndsWell() {
    FileSaver saver = new FileSaver(Pictures.bytes(smallDisc()));
    saver.saveAsTiff(folder.resolve("plane.tif").toString());
    saver.saveAsPng(folder.resolve("plane.png").toString());
    ImagePlus stack = Pictures.of(5, 4, 3, (x, y, z) -> x < 3 ? 1 : 0);
    stack.getCalibration().setUnit("um");
    stack.getCalibration().pixelDepth = 2;
    new FileSaver(stack).saveAsTiff(folder.resolve("stack.tif").toString());
    List<String> names = List.of("plane.tif", "plane.png", "stack.tif");
    damageAndRead(300, "interfaces", "input", names.stream().map(folder::resolve).toList());
  }

  @Test
  void aDamagedRoiEndsWell() {
    List<Roi> rois =
        List.of(
            new OvalRoi(1.5, 2.5, 9, 8),
            new PolygonRoi(new float[] {1, 9.5f, 4}, new float[] {1, 2, 8.2f}, Roi.POLYGON),
            new ShapeRoi(new Roi(0, 0, 9, 9)).not(new ShapeRoi(new Roi(3, 3, 3, 3))));
    List<Path> files = rois.stream().map(roi -> folder.resolve(roi.getType() + ".roi")).toList();
    rois.forEach(roi -> RoiEncoder.save(roi, files.get(rois.indexOf(roi)).toString()));
    damageAndRead(100, "interfaces", "rois", files);
  }

  @Test
  void aDamagedTraceEndsWell() throws IOException {
    String swc = "# A fibre\n1 0 0 0 0 1 -1\n2 0 3 1 0 1 1\n3 0 6 0 1 1 2\n";
    String table = "label,x,y,z,radius\n1,0,0,0,1\n1,3,1,0,1\n1,6,0,1,1\n";
    List<Path> files =
        List.of(
            Files.writeString(folder.resolve("a.swc"), swc),
            Files.writeString(folder.resolve("a.csv"), table));
    damageAndRead(100, "rod box=12 duration=1e-9 frames=1", "trace", files);
  }

  private void writeModel(String damaged, Random random) throws IOException {
    for (Map.Entry<String, String> file : IB2D.entrySet()) {
      String text = file.getValue();
      Files.writeString(
          folder.resolve(file.getKey()),
          file.getKey().equals(damaged) ? Damage.text(text, random) : text,
          StandardCharsets.UTF_8);
    }
  }

  @Test
  void aDamagedIb2dModelEndsWell() throws IOException {
    writeModel("", null);
    Trial.of("membrane").with("ib2d", folder).run();
    Seeded.check(
        100,
        random -> {
          String name = oneOf(random, "input2d", oneOf(random, List.copyOf(IB2D.keySet())));
          writeModel(name, random);
          assertEndsWell(
              name
                  + ": "
                  + Files.readString(folder.resolve(name)).replaceAll("(?s)(.)\\1{9,}", "$1$1$1"),
              Trial.of("membrane").with("ib2d", folder));
        });
  }
}
