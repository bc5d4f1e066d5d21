package org.immersed.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.immersed.command.Pictures.disc;
import static org.immersed.command.Subject.column;

import ij.ImagePlus;
import ij.gui.OvalRoi;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.immersed.grid.CancelledException;
import org.immersed.grid.Job;
import org.immersed.output.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Time-lapses, text, memory, stopping and the output folder, against every command. */
class CommonRunsTest {
  @TempDir Path folder;

  /** A disc that grows through four slices which are really frames, and is absent in the second. */
  private static ImagePlus movie() {
    return Pictures.of(
        32, 32, 4, (x, y, z) -> z != 1.5 && Math.hypot(x - 16, y - 16) < 8 + z ? 1 : 0);
  }

  /** By name; the record is left out, since it names its folder. */
  private static Map<String, String> contents(Path out) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.list(out)) {
      for (Path file : files.filter(each -> !each.endsWith("run.json")).toList()) {
        contents.put(
            file.getFileName().toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    return contents;
  }

  @EveryCommand
  void aTimeLapseGivesAResultPerFrameOrAWarning(Subject subject) {
    ImagePlus movie = movie();
    movie.getCalibration().frameInterval = 2.5;
    Trial trial = subject.trial().on(movie).with("axes=xyt");
    Result result = trial.run();
    if (!subject.steady()) {
      assertThat(trial.warnings).anyMatch(text -> text.contains("only the first"));
      return;
    }
    assertThat(column(result, "series", "time")).containsExactly(0, 2.5, 5, 7.5);
    assertThat(column(result, "objects", "frame")).containsExactly(1, 3, 4);
    ImagePlus last = new ImagePlus("", movie.getStack().getProcessor(4));
    assertThat(column(result, "summary", subject.headline())[3])
        .isEqualTo(subject.headline(subject.trial().on(last).run()));
    for (ImagePlus stack : result.images().values()) {
      assertThat(stack.getNFrames()).isEqualTo(4);
      assertThat(stack.getCalibration().frameInterval).isEqualTo(2.5);
      assertThat(stack.getOverlay().toArray())
          .extracting(Roi::getTPosition)
          .containsExactly(1, 3, 4);
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("org.immersed.command.Subject#allSteady")
  void aStoppedRunKeepsItsFinishedFrames(Subject subject) {
    AtomicInteger checks = new AtomicInteger();
    subject.trial().on(movie()).with("axes=xyt").stopWhen(() -> checks.incrementAndGet() < 0).run();
    checks.set(checks.get() * 7 / 8);
    Trial trial = subject.trial().on(movie()).with("axes=xyt").with("output", folder);
    assertThatThrownBy(trial.stopWhen(() -> checks.decrementAndGet() < 0)::run)
        .isInstanceOf(CancelledException.class);
    Result kept = trial.command.keptResult().orElseThrow();
    assertThat(column(kept, "summary", "frame")).containsExactly(1, 2, 3);
    assertThat(kept.images().values()).allMatch(stack -> stack.getNFrames() == 3);
    assertThat(folder.resolve("series.csv")).content().hasLineCount(4);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("org.immersed.command.Subject#allInTime")
  void aRunStoppedInTimeKeepsItsFinishedFrames(Subject subject) {
    Trial trial = subject.sample().with("frames=4").with("output", folder);
    if (subject.steady()) {
      trial.with("steady=false duration=1e-3");
    }
    assertThatThrownBy(trial.stopWhen(() -> trial.stage.startsWith("Frame 3 "))::run)
        .isInstanceOf(CancelledException.class);
    Result kept = trial.command.keptResult().orElseThrow();
    assertThat(column(kept, "series", "time")).hasSize(3);
    assertThat(folder.resolve("series.csv")).content().hasLineCount(4);
    assertThat(trial.warnings).anyMatch(text -> text.contains("ended early"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("org.immersed.command.Subject#allInTime")
  void aLiquidThatFlowsInWithNoOutletIsRefused(Subject subject) {
    Trial trial = subject.sample();
    // Bubbles make room for what flows in.
    if (trial.command instanceof FluidCommand && !subject.name().equals("bubble")) {
      String inflow = subject == Subject.ROD ? "velocity:1,0,0" : "velocity:1,0";
      trial.with(subject.name().equals("flow") ? "region=outside wall=noslip" : "");
      assertThat(trial.with("edges=noslip").with("left", inflow).refusal())
          .containsAnyOf("no outlet", "let out 0");
    }
  }

  @EveryCommandAndRod
  void aRunStoppedAtOnceWritesNothing(Subject subject) {
    Trial trial = subject.sample().with("output", folder).stopWhen(() -> true);
    assertThatThrownBy(trial::run).isInstanceOf(CancelledException.class);
    assertThat(folder).isEmptyDirectory();
  }

  @EveryCommand
  void refineChangesTheGridButNotThePixels(Subject subject) {
    double plain = subject.headline(subject.plain());
    for (double refine : new double[] {0.5, 2.5}) {
      Result result = subject.sample().with("refine", refine).run();
      assertThat(subject.headline(result)).isNotEqualTo(plain).isCloseTo(plain, subject.within(2));
      assertThat(result.images().values()).allMatch(stack -> stack.getWidth() == 41);
    }
  }

  @EveryCommand
  void checkAddsEstimatesAndChangesNoNumber(Subject subject) {
    Trial trial = subject.sample();
    if (trial.command instanceof CheckedCommand) {
      Result checked = trial.with("check").run();
      assertThat(subject.headline(checked)).isEqualTo(subject.headline(subject.plain()));
      assertThat(checked.summary().number(subject.headline() + "_grid_error", 0))
          .isBetween(1e-12, 0.1 * subject.headline(checked));
      assertThat(checked.summary().number(subject.headline() + "_outline_error", 0))
          .isBetween(1e-12, subject.headline(checked));
    } else {
      assertThat(trial.command).isNotInstanceOf(RegionCommand.class);
    }
  }

  @EveryCommand
  void aJobTooLargeIsRefusedWithARefineThatFits(Subject subject) {
    ImagePlus block =
        Pictures.of(
            subject.isFlat() ? 4096 : 64,
            subject.isFlat() ? 256 : 64,
            subject.isFlat() ? 1 : 64,
            (x, y, z) -> x < 9 ? 1 : 0);
    assertThat(subject.trial().on(block).with("refine=64").refusal())
        .containsPattern("needs about \\d+ GB.*refine=[\\d.]+ would fit");
  }

  @EveryCommandAndRod
  void filesAreReplacedOnlyOnRequestAndDependOnNeitherLocaleNorThreads(Subject subject)
      throws IOException {
    Path out = Files.createDirectory(folder.resolve("b [é]"));
    Files.writeString(out.resolve("notes.txt"), "mine");
    subject.sample().with("pixel=0.5").with("output", out).run();
    Map<String, String> first = contents(out);
    assertThat(first).containsKeys("summary.csv", "objects.csv", "preview.png");
    for (String name : first.keySet()) {
      Files.writeString(out.resolve(name), "mine");
    }
    Trial again = subject.sample().with("pixel=0.5").with("output", out).threads(3);
    assertThat(again.refusal()).contains("overwrite=true");
    assertThat(contents(out).values()).containsOnly("mine");
    inGerman(again.with("overwrite=true"));
    assertThat(contents(out).equals(first)).isTrue();
    assertThat(out.resolve("notes.txt")).hasContent("mine");
    assertThat(again.with("output", out.resolve("notes.txt")).refusal()).contains("not a folder");
  }

  /** It reads no image, so it is no {@link Subject}. */
  @Test
  void stabilityKeepsTheRulesForFilesToo() throws IOException {
    Trial trial = Trial.of("stability pixel=0.5").with("output", folder);
    trial.run();
    Map<String, String> first = contents(folder);
    assertThat(trial.refusal()).contains("overwrite=true");
    inGerman(trial.with("overwrite=true"));
    assertThat(contents(folder).equals(first)).isTrue();
  }

  private static void inGerman(Trial trial) {
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.GERMANY);
      trial.run();
    } finally {
      Locale.setDefault(before);
    }
  }

  @EveryCommand
  void aNameLikeAFormulaStaysText(Subject subject) {
    ImagePlus canvas = disc(0, 0);
    Roi roi = new OvalRoi(5, 5, 20, 20);
    roi.setName("=SUM(A1,B1)");
    canvas.setOverlay(new Overlay(roi));
    Result result = subject.trial().on(canvas).with("rois=overlay").run();
    assertThat(result.tables().get("objects").toCsv()).contains("\"'=SUM(A1,B1)\"");
  }

  @EveryCommandAndRod
  void badFormulasAreRefusedByKey(Subject subject) {
    String key = subject.valueKey();
    if (subject.takesOnlyConditions()) {
      assertThat(subject.sample().with("left=pressure:1+sinn(x)").refusal())
          .contains("left", "sinn", "3");
      return;
    }
    if (key.isEmpty()) {
      assertThat(subject.trial().command).isNotInstanceOf(RegionCommand.class);
      return;
    }
    assertThat(subject.sample().with(key, "1+sinn(x)").refusal()).contains(key, "sinn", "3");
    for (String huge : List.of("1+".repeat(5001) + "1", "(".repeat(201) + "x" + ")".repeat(201))) {
      assertThat(subject.sample().with(key, huge).refusal()).contains(key).hasSizeLessThan(300);
    }
  }

  @EveryCommandAndRod
  void aPropertiesTableIsReadInAnyDialect(Subject subject) throws IOException {
    String key = subject.valueKey();
    String value = subject == Subject.ROD ? "0.025" : "2.5";
    if (subject.takesOnlyConditions()) {
      key = "wall";
      value = "slip";
    } else if (key.isEmpty()) {
      assertThat(subject.trial().command.options().find("properties")).isEmpty();
      return;
    }
    ImagePlus labels = subject.picture(7, 0);
    double expected = subject.headline(subject.trial().on(labels).with(key, value).run());
    for (byte[] table :
        List.of(
            ("label," + key + "\n7," + value + "\n").getBytes(StandardCharsets.UTF_8),
            ("\uFEFFMy cells\r\n\r\nLabel;"
                    + key.toUpperCase(Locale.ROOT)
                    + "\r\n7;"
                    + value.replace('.', ','))
                .getBytes(StandardCharsets.UTF_8),
            (" \tlabel\t" + key + "\n1\t7\t" + value + "\n").getBytes(StandardCharsets.UTF_16))) {
      Path file = Files.write(folder.resolve("cells.csv"), table);
      Trial trial = subject.trial().on(labels).with("kind=labels").with("properties", file);
      assertThat(subject.headline(trial.run())).isEqualTo(expected);
      assertThat(trial.warnings).isEmpty();
    }
  }

  @EveryCommand
  void thePreviewShadesWhatIsSolved(Subject subject) {
    for (String objects : List.of("1", "0")) {
      Overlay preview =
          Trial.of(subject.name())
              .on(disc(1, 0))
              .with("objects", objects)
              .with(subject.isFlat() ? "region=inside" : "")
              .command
              .preview(Job.SERIAL);
      List<Roi> shaded =
          Stream.of(preview.toArray()).filter(roi -> roi.getFillColor() != null).toList();
      assertThat(shaded.stream().anyMatch(roi -> roi.contains(20, 18)))
          .isEqualTo(objects.equals("1"));
      assertThat(shaded.stream().anyMatch(roi -> roi.contains(1, 1)))
          .isEqualTo(objects.equals("0"));
    }
  }
}
