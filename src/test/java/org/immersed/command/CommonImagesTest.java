package org.immersed.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.immersed.command.Pictures.bytes;
import static org.immersed.command.Pictures.disc;
import static org.immersed.command.Subject.column;

import ij.ImagePlus;
import ij.Prefs;
import ij.gui.Line;
import ij.gui.OvalRoi;
import ij.gui.Overlay;
import ij.gui.PointRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.io.FileSaver;
import ij.io.RoiEncoder;
import ij.process.ColorProcessor;
import ij.process.FloatPolygon;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.immersed.grid.BadInputException;
import org.immersed.output.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The images and ROIs that users bring, against every command that takes a segmentation. */
class CommonImagesTest {
  @TempDir Path folder;

  private static double headline(Subject subject, ImagePlus image, String keys) {
    return subject.headline(subject.trial().on(image).with(keys).run());
  }

  private static String summary(Trial trial) {
    return trial.run().summary().toCsv();
  }

  @Test
  void everyCommandThatTakesASegmentationHasJoined() {
    assertThat(
            Commands.names().stream()
                .filter(name -> Commands.create(name) instanceof SegmentationCommand))
        .containsExactlyInAnyOrderElementsOf(Subject.allAndRod().map(Subject::name).toList());
  }

  @EveryCommandAndRod
  void aMaskGivesOneResultInAnyEncoding(Subject subject) {
    String expected = subject.plain().summary().toCsv();
    for (ImagePlus image :
        List.of(
            bytes(subject.picture(1, 0)),
            bytes(subject.picture(255, 0)),
            subject.picture(255, 0),
            Pictures.converted(subject.picture(65535, 0), plane -> plane.convertToShort(false)),
            Pictures.converted(bytes(subject.picture(255, 0)), ImageProcessor::convertToRGB))) {
      assertThat(summary(subject.trial().on(image))).isEqualTo(expected);
    }
    Path png = folder.resolve("mask [é] (1).png");
    new FileSaver(bytes(subject.picture(255, 0))).saveAsPng(png.toString());
    assertThat(summary(subject.trial().with("input", png))).isEqualTo(expected);
  }

  @EveryCommand
  void aFolderOfSlicesIsTheStackThatWasSavedAsChannels(Subject subject) {
    ImagePlus cone =
        bytes(Pictures.of(16, 16, 11, (x, y, z) -> Math.hypot(x - 8, y - 8) < 2 + z / 2 ? 255 : 0));
    for (int slice = 1; slice <= 11; slice++) {
      new FileSaver(new ImagePlus("", cone.getStack().getProcessor(slice)))
          .saveAsPng(folder.resolve("slice" + slice + ".png").toString());
    }
    String axes = subject.isFlat() ? "axes=xyt" : "";
    String expected = summary(subject.trial().with(axes).with("input", folder));
    cone.setDimensions(11, 1, 1);
    assertThat(summary(subject.trial().with(subject.isFlat() ? axes : "axes=xyz").on(cone)))
        .isEqualTo(expected);
  }

  @EveryCommandAndRod
  void theLutAndBlackBackgroundDoNotMatter(Subject subject) {
    double expected = subject.headline(subject.plain());
    ImagePlus inverted = bytes(subject.picture(255, 0));
    inverted.getProcessor().invertLut();
    boolean before = Prefs.blackBackground;
    try {
      for (boolean black : new boolean[] {true, false}) {
        Prefs.blackBackground = black;
        Trial trial = subject.trial().on(inverted);
        assertThat(subject.headline(trial.run())).isEqualTo(expected);
        assertThat(trial.notes).anyMatch(note -> note.contains("255") && note.contains("%"));
      }
    } finally {
      Prefs.blackBackground = before;
    }
  }

  @EveryCommandAndRod
  void objectsPicksAValue(Subject subject) {
    double expected = subject.headline(subject.plain());
    assertThat(headline(subject, subject.picture(0, 255), "objects=0")).isEqualTo(expected);
    assertThat(headline(subject, subject.picture(2, 1), "objects=2")).isEqualTo(expected);
    if (subject == Subject.ROD) {
      return;
    }
    Trial both = subject.trial().on(bytes(subject.picture(2, 1)));
    both.with(subject.keys().contains("region=outside") ? "region=inside" : "");
    assertThat(column(both.run(), "objects", "label")).containsExactly(1, 2);
    assertThat(both.notes).anyMatch(note -> note.contains("objects"));
  }

  @EveryCommand
  void theOutsideOfAPoreMaskIsTheInsideOfItsInverse(Subject subject) {
    if (subject.trial().command.options().find("region").isPresent() && subject.solvesOneSide()) {
      String same = subject.name().equals("waves") ? " permittivity=2" : "";
      assertThat(headline(subject, disc(0, 255), "region=outside" + same))
          .isCloseTo(headline(subject, disc(255, 0), "region=inside"), subject.within(0.1));
    }
  }

  @EveryCommand
  void labelsKeepTheirIdsAndCutOnesAreFlagged(Subject subject) {
    ImagePlus labels =
        Pictures.of(
            60,
            24,
            1,
            (x, y, z) -> {
              boolean pieces = Math.hypot(Math.abs(x - 20) - 9, y - 12) < 7;
              return pieces ? 70001 : x > 50 ? 7 : 0;
            });
    Result result = subject.trial().on(labels).run();
    assertThat(column(result, "objects", "label")).containsExactly(7, 70001);
    assertThat(column(result, "objects", "on_border")).containsExactly(1, 0);
  }

  @EveryCommand
  void eachColourIsALabel(Subject subject) {
    ColorProcessor colours = new ColorProcessor(30, 12);
    for (int at = 0; at < 360; at++) {
      colours.set(at, at % 30 < 10 ? 0xFF0000 : at % 30 < 20 ? 0x00FF00 : 0);
    }
    assertThat(column(subject.trial().on(new ImagePlus("", colours)).run(), "objects", "label"))
        .hasSize(2);
  }

  @EveryCommandAndRod
  void channelPicksAProbabilityMap(Subject subject) {
    ImagePlus maps =
        Pictures.of(
            41, 37, 2, (x, y, z) -> 1 / (1 + Math.exp((z > 1 ? 1 : -1) * subject.level(x, y))));
    maps.setDimensions(2, 1, 1);
    assertThat(headline(subject, maps, "channel=2"))
        .isCloseTo(subject.headline(subject.plain()), subject.within(2));
    assertThat(subject.trial().on(maps).refusal()).contains("channel");
    assertThat(subject.trial().on(maps).with("channel=3").refusal()).contains("channel");
  }

  @EveryCommandAndRod
  void aGreyImageNeedsAThreshold(Subject subject) {
    ImagePlus grey = bytes(Pictures.of(41, 37, 1, (x, y, z) -> 128 - 8 * subject.level(x, y)));
    assertThat(subject.trial().on(grey).refusal()).contains("segmentation", "threshold");
    assertThat(headline(subject, grey, "threshold=128"))
        .isCloseTo(subject.headline(subject.plain()), subject.within(2));
  }

  @EveryCommandAndRod
  void theUnitScalesTheAnswerAndIsKept(Subject subject) {
    double inPixels = subject.headline(subject.plain());
    for (String unit : List.of("um", "µm", "micron", "microns", "\\u00B5m", "nm", "mm")) {
      ImagePlus image = subject.picture(1, 0);
      double size = unit.equals("nm") ? 250 : unit.equals("mm") ? 0.00025 : 0.25;
      image.getCalibration().setUnit(unit);
      image.getCalibration().pixelWidth = size;
      image.getCalibration().pixelHeight = size;
      Trial trial = subject.trial().on(image);
      Result result = trial.run();
      assertThat(subject.headline(result))
          .isCloseTo(
              inPixels * Math.pow(subject.isInSi() ? 0.25e-6 : size, subject.lengthPower()),
              withinPercentage(0.01));
      assertThat(result.summary().text("length_unit", 0)).isEqualTo(size == 0.25 ? "um" : unit);
      assertThat(result.images().values())
          .allMatch(stack -> stack.getCalibration().pixelHeight == size);
      assertThat(trial.warnings).isEmpty();
    }
  }

  @EveryCommandAndRod
  void inchesAreDoubted(Subject subject) {
    ImagePlus image = subject.picture(1, 0);
    image.getCalibration().setUnit("inch");
    Trial trial = subject.trial().on(image);
    trial.run();
    assertThat(trial.warnings).anyMatch(text -> text.contains("pixel") && text.contains("unit"));
  }

  @EveryCommand
  void unequalVoxelsGiveTheSameAnswer(Subject subject) {
    ImagePlus thin = Pictures.of(14, 14, 50, (x, y, z) -> Math.hypot(x - 7, y - 7) < 5 ? 1 : 0);
    ImagePlus thick = Pictures.of(14, 14, 2, (x, y, z) -> Math.hypot(x - 7, y - 7) < 5 ? 1 : 0);
    if (subject.isFlat()) {
      assertThat(subject.trial().on(thin).refusal()).contains("2D", "slice");
      ImagePlus squat =
          Pictures.of(41, 74, 1, (x, y, z) -> Math.hypot(x - 20.3, y / 2 - 18.4) < 14 ? 1 : 0);
      assertThat(headline(subject, squat, "pixel=1,0.5"))
          .isCloseTo(subject.headline(subject.plain()), subject.within(2));
      return;
    }
    Result equal = subject.trial().on(thin).run();
    Result unequal = subject.trial().on(thick).with("pixel=1,1,25").run();
    String column = subject.headline().replace("perimeter", "surface_area");
    assertThat(unequal.summary().number(column, 0))
        .isCloseTo(equal.summary().number(column, 0), withinPercentage(2));
  }

  @EveryCommand
  void anySizeWorksAndTheInputIsLeftAlone(Subject subject) {
    for (int[] size : new int[][] {{97, 61, 1}, {31, 1, 1}, {1, 31, 1}, {13, 1, 7}, {2, 2, 2}}) {
      size[2] = subject.isFlat() ? 1 : size[2];
      ImagePlus image =
          Pictures.of(
              size[0], size[1], size[2], (x, y, z) -> x / size[0] + y / size[1] < 1.1 ? 1 : 0);
      float[] before = ((float[]) image.getProcessor().getPixels()).clone();
      // Pictures are slow to draw, and it is the thin ones that could go wrong.
      boolean drawn = size[0] == 1 || size[2] == 7 || size[0] == 31 && subject.isFlat();
      Path out = folder.resolve(Arrays.toString(size));
      Result result = subject.trial().on(image).with("output", drawn ? out : "").run();
      for (ImagePlus stack : result.images().values()) {
        assertThat(new int[] {stack.getWidth(), stack.getHeight(), stack.getNSlices()})
            .isEqualTo(size);
      }
      assertThat(out.resolve("preview.png").toFile().length() > 0).isEqualTo(drawn);
      assertThat(image.getProcessor().getPixels()).isEqualTo(before);
      assertThat(image.getOverlay()).isNull();
    }
  }

  @EveryCommand
  void underResolvedObjectsAreCounted(Subject subject) {
    ImagePlus specks =
        Pictures.of(
            40,
            24,
            1,
            (x, y, z) ->
                Math.hypot(x - 28, y - 12) < 9
                    ? 1
                    : x == 3.5 && y == 20.5 ? 2 : x == y && x < 12 ? 3 : 0);
    Trial trial = subject.trial().on(specks);
    assertThat(subject.headline(trial.run())).isPositive();
    assertThat(trial.warnings).anyMatch(text -> text.contains("2 under-resolved objects of 3"));
  }

  @EveryCommandAndRod
  void emptyAndFullMasksGiveAnAnswerOrAReason(Subject subject) {
    for (int value : new int[] {0, 255}) {
      Trial trial =
          subject
              .trial()
              .on(bytes(subject.picture(value, value)))
              .with("output", folder.resolve("" + value));
      try {
        assertThat(trial.run().summary().rowCount()).isOne();
        assertThat(trial.warnings).anyMatch(text -> text.matches(".*no (object|wall).*"));
      } catch (BadInputException refusal) {
        assertThat(refusal)
            .hasMessageMatching(
                ".*(no object|no steady solution|nothing lies outside|is a tube).*");
      }
    }
  }

  @EveryCommandAndRod
  void nanPixelsAreNamed(Subject subject) {
    Trial trial = subject.trial().on(subject.picture(1, Double.NaN));
    try {
      assertThat(subject.headline(trial.run())).isEqualTo(subject.headline(subject.plain()));
      assertThat(trial.notes + " " + trial.warnings).contains("NaN");
    } catch (BadInputException refusal) {
      assertThat(refusal).hasMessageContaining("NaN");
    }
  }

  @EveryCommand
  void roisGiveTheirTrueOutlineAndLinesAreSkipped(Subject subject) {
    ImagePlus canvas = disc(0, 0);
    Overlay overlay = new Overlay(new OvalRoi(6.3, 4.4, 28, 28));
    overlay.add(new Line(1, 1, 30, 30));
    overlay.add(new PointRoi(3, 3));
    canvas.setOverlay(overlay);
    Trial trial = subject.trial().on(canvas).with("rois=overlay");
    assertThat(subject.headline(trial.run()))
        .isCloseTo(subject.headline(subject.plain()), subject.within(2));
    assertThat(trial.notes).anyMatch(note -> note.toLowerCase(Locale.ROOT).contains("skipped"));
  }

  @EveryCommand
  void aPolygonAFreehandOutlineAndASplineAreThreeObjects(Subject subject) {
    ImagePlus canvas = Pictures.of(60, 20, 1, (x, y, z) -> 0);
    Overlay overlay = new Overlay();
    for (int n = 0; n < 3; n++) {
      FloatPolygon points = new FloatPolygon();
      for (int point = 0; point < 12; point++) {
        double angle = point * Math.PI / 6;
        points.addPoint(10.2 + 20 * n + 6 * Math.cos(angle), 9.7 + 6 * Math.sin(angle));
      }
      PolygonRoi roi = new PolygonRoi(points, n == 1 ? Roi.FREEROI : Roi.POLYGON);
      if (n == 2) {
        roi.fitSpline();
      }
      overlay.add(roi);
    }
    canvas.setOverlay(overlay);
    Result result = subject.trial().on(canvas).with("rois=overlay").run();
    assertThat(column(result, "objects", "label")).containsExactly(1, 2, 3);
    assertThat(column(result, "objects", "on_border")).containsOnly(0);
  }

  @EveryCommand
  void aRoiKeepsItsHoleAndMayLiePartlyOutside(Subject subject) {
    Roi frame = new ShapeRoi(new Roi(-6, 4, 36, 28)).not(new ShapeRoi(new OvalRoi(6, 10, 16, 16)));
    Path file = folder.resolve("frame.roi");
    RoiEncoder.save(frame, file.toString());
    ImagePlus mask =
        Pictures.of(
            41,
            37,
            1,
            (x, y, z) -> x < 30 && y > 4 && y < 32 && Math.hypot(x - 14, y - 18) > 8 ? 1 : 0);
    Result result = subject.trial().on(disc(0, 0)).with("rois", file).run();
    assertThat(subject.headline(result)).isCloseTo(headline(subject, mask, ""), subject.within(4));
    assertThat(column(result, "objects", "on_border")).containsExactly(1);
  }

  @EveryCommandAndRod
  void aFileThatIsNoImageIsRefusedByName(Subject subject) throws IOException {
    Path cut = folder.resolve("cut.tif");
    new FileSaver(subject.picture(1, 0)).saveAsTiff(cut.toString());
    Files.write(cut, Arrays.copyOf(Files.readAllBytes(cut), 1000));
    Path text = Files.writeString(folder.resolve("notes.tif"), "These are notes.");
    for (Path file : List.of(cut, text, folder.resolve("missing.tif"))) {
      assertThat(subject.trial().with("input", file).refusal())
          .contains(file.getFileName().toString());
    }
    assertThat(subject.trial().refusal()).contains("input");
  }
}
