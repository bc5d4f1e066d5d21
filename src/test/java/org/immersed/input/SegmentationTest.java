package org.immersed.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.immersed.input.Reading.image;
import static org.immersed.input.Refusals.assertRefused;
import static org.immersed.input.SegmentationOptions.DEFAULT;

import ij.ImagePlus;
import ij.Prefs;
import ij.io.FileSaver;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.SpatialFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SegmentationTest {
  private static final SpatialFunction DISC = (x, y, z) -> Math.hypot(x - 20.3, y - 15.6) - 10;

  @TempDir Path folder;

  private static ImagePlus disc(double inside, double outside) {
    return image(41, 31, 1, (x, y, z) -> DISC.at(x, y, z) < 0 ? inside : outside);
  }

  private static int[] discLabels() {
    return IntStream.range(0, 41 * 31)
        .map(at -> DISC.at(at % 41 + 0.5, at / 41 + 0.5, 0) < 0 ? 1 : 0)
        .toArray();
  }

  @Test
  void aMaskIsOneLabelInAnyFormat() throws IOException {
    ImageProcessor bytes = disc(255, 0).getProcessor().convertToByte(false);
    ImageIO.write(bytes.getBufferedImage(), "png", folder.resolve("0.png").toFile());
    List<ImagePlus> forms =
        List.of(
            new ImagePlus("bytes", bytes),
            new ImagePlus("ones", disc(1, 0).getProcessor().convertToByte(false)),
            new ImagePlus("shorts", disc(65535, 0).getProcessor().convertToShort(false)),
            disc(0.3, 0),
            disc(1, Double.NaN),
            new ImagePlus("grey RGB", bytes.convertToRGB()),
            Images.open(folder.resolve("0.png").toString()),
            Images.open(folder.toString()));
    for (ImagePlus form : forms) {
      assertThat(new Reading(form).labels()).as(form.getTitle()).isEqualTo(discLabels());
    }
  }

  @Test
  void lutAndBlackBackgroundDoNotMatter() {
    ImagePlus mask =
        new ImagePlus(
            "", image(4, 2, 1, (x, y, z) -> x < 1 ? 255 : 0).getProcessor().convertToByte(false));
    mask.getProcessor().invertLut();
    String path = folder.resolve("inverted.tif").toString();
    new FileSaver(mask).saveAsTiff(path);
    boolean before = Prefs.blackBackground;
    try {
      for (boolean black : new boolean[] {true, false}) {
        Prefs.blackBackground = black;
        Reading reading = new Reading(black ? mask : Images.open(path));
        assertThat(reading.labels()).containsExactly(1, 0, 0, 0, 1, 0, 0, 0);
        assertThat(reading.log()).contains("value 255, 25.00 %");
      }
    } finally {
      Prefs.blackBackground = before;
    }
  }

  @Test
  void oneAndTwoAreTwoLabels() {
    Reading both = new Reading(disc(1, 2));
    assertThat(both.geometry().objects()).containsExactly(1, 2);
    assertThat(both.log()).contains("objects=1");
    assertThat(new Reading(disc(1, 2), DEFAULT.withObjects("1")).labels()).isEqualTo(discLabels());
  }

  @Test
  void zeroMayBeTheObject() {
    assertThat(new Reading(disc(0, 255), DEFAULT.withObjects("0")).labels())
        .isEqualTo(discLabels());
    assertRefused(
        () -> new Reading(disc(0, 255), DEFAULT.withObjects("1")), "matches no pixel", "0, 255");
  }

  @Test
  void idsAreKept() {
    int[] ids = {3, 0, 70_000, 16_777_215, 5, 3};
    ImagePlus labels = image(24, 4, 1, (x, y, z) -> ids[(int) x / 4]);
    assertThat(new Reading(labels).geometry().objects()).containsExactly(3, 5, 70_000, 16_777_215);
    assertThat(new Reading(labels, DEFAULT.withObjects("3,6-70000")).geometry().objects())
        .containsExactly(3, 70_000);
    assertThat(new Reading(labels, DEFAULT.withKind("mask")).count(label -> label == 1))
        .isEqualTo(80);
    assertThat(new Reading(disc(70_001, 0)).geometry().objects()).containsExactly(70_001);
    assertThat(new Reading(disc(255, 0), DEFAULT.withKind("labels")).geometry().objects())
        .containsExactly(255);
  }

  /** Numbered in reading order, they change by 1 from left to right, as a smooth picture does. */
  @Test
  void labelsThatTileTheImageAreLabels() {
    ImagePlus tiles = image(80, 80, 1, (x, y, z) -> 1 + (int) x / 8 + 10 * ((int) y / 8));
    assertThat(new Reading(tiles).geometry().objects()).hasSize(100);
  }

  @Test
  void eachColourIsALabel() {
    int[] colours = {0xff000000, 0xffff0000, 0xff0000ff, 0xffff0000};
    Reading reading = new Reading(new ImagePlus("", new ColorProcessor(4, 1, colours)));
    assertThat(reading.labels()).containsExactly(0, 2, 1, 2);
    assertThat(reading.segmentation.names()).isEqualTo(Map.of(1, "#0000ff", 2, "#ff0000"));
  }

  @Test
  void aProbabilityMapKeepsItsSubPixelWall() {
    ImagePlus map =
        image(41, 31, 2, (x, y, z) -> 1 / (1 + Math.exp((z < 1 ? -1 : 1) * DISC.at(x, y, z))));
    map.setDimensions(2, 1, 1);
    assertRefused(() -> new Reading(map), "2 channels", "channel=1");
    assertRefused(() -> new Reading(map, DEFAULT.withChannel("3")), "from 1 to 2");
    Reading second = new Reading(map, DEFAULT.withChannel("2"));
    assertThat(second.labels()).isEqualTo(discLabels());
    assertThat(second.wallError(DISC)).isLessThan(0.03);
  }

  @Test
  void greyAndDistanceImagesKeepTheirSubPixelWalls() {
    ImagePlus grey = image(41, 31, 1, (x, y, z) -> 100 - 5 * DISC.at(x, y, z));
    for (Reading reading :
        List.of(
            new Reading(grey, DEFAULT.withThreshold("100")),
            new Reading(
                image(41, 31, 1, (x, y, z) -> 50 + DISC.at(x, y, z)),
                DEFAULT.withThreshold("0..50")),
            new Reading(image(41, 31, 1, DISC), DEFAULT.withKind("distance")))) {
      assertThat(reading.labels()).isEqualTo(discLabels());
      assertThat(reading.wallError(DISC)).isLessThan(0.03);
    }
    assertThat(new Reading(grey, DEFAULT.withThreshold("900")).warnings)
        .singleElement()
        .asString()
        .contains("No pixel");
  }

  @Test
  void aGreyImageIsNoSegmentation() {
    Random noise = new Random(1);
    for (SpatialFunction picture :
        List.<SpatialFunction>of(
            (x, y, z) -> Math.round((DISC.at(x, y, z) < 0 ? 180 : 40) + 5 * noise.nextGaussian()),
            (x, y, z) -> Math.round(255 / (1 + Math.exp(DISC.at(x, y, z)))),
            (x, y, z) ->
                Math.round(200 * Math.exp(-((x - 150) * (x - 150) + (y - 150) * (y - 150)) / 2e4)),
            (x, y, z) -> Math.floor(x / 2),
            (x, y, z) -> Math.pow(x / 300, 4),
            (x, y, z) -> x / 7)) {
      assertRefused(
          () -> new Reading(image(300, 300, 1, picture)), "not a segmentation", "threshold=");
    }
  }

  @Test
  void axesCorrectTheOrder() {
    ImagePlus stack = image(3, 3, 6, (x, y, z) -> Math.ceil(z));
    Reading movie = new Reading(stack, DEFAULT.withAxes("xyt"));
    assertThat(movie.segmentation.frameCount()).isEqualTo(6);
    assertThat(movie.segmentation.grid().dimensions()).isEqualTo(2);
    assertThat(movie.labels(4)).containsOnly(5);
    stack.setDimensions(2, 3, 1);
    assertThat(new Reading(stack, DEFAULT.withAxes("xyzt")).labels(1)).containsOnly(3, 4);
    assertThat(new Reading(stack, DEFAULT.withAxes("xytz")).labels(1)).containsOnly(2, 4, 6);
    assertRefused(() -> new Reading(stack, DEFAULT.withAxes("xyt")), "axes=xyt", "2 channels");
  }

  @ParameterizedTest
  @CsvSource({
    "um, 1e-6",
    "µm, 1e-6",
    "μm, 1e-6",
    "micron, 1e-6",
    "microns, 1e-6",
    "\\u00B5m, 1e-6",
    "nm, 1e-9",
    "mm, 1e-3",
    "Micrometers, 1e-6"
  })
  void understandsUnits(String unit, double metres) {
    ImagePlus mask = disc(1, 0);
    mask.getCalibration().setUnit(unit);
    mask.getCalibration().pixelWidth = 2e-6 / metres;
    Reading reading = new Reading(mask);
    assertThat(reading.segmentation.grid().spacing(0) * reading.segmentation.unit().metres())
        .isCloseTo(2e-6, withinPercentage(1e-10));
    assertThat(reading.warnings).isEmpty();
  }

  @Test
  void warnsOfAPrintResolutionUntilItIsOverridden() {
    ImagePlus mask = image(4, 4, 3, (x, y, z) -> x < 2 ? 1 : 0);
    assertThat(new Reading(mask).log()).contains("uncalibrated");
    mask.getCalibration().setUnit("inches");
    mask.getCalibration().xOrigin = 2;
    assertThat(new Reading(mask).warnings).singleElement().asString().contains("pixel=", "unit=");
    Reading given = new Reading(mask, DEFAULT.withPixel("0.2,0.2,5").withUnit("um"));
    Grid grid = given.segmentation.grid();
    assertThat(given.warnings).isEmpty();
    assertThat(grid.spacing(2)).isEqualTo(5);
    assertThat(grid.origin(0)).isEqualTo(-0.4);
  }

  @ParameterizedTest
  @CsvSource({"97, 61, 1", "13, 1, 1", "1, 13, 1", "1, 1, 1", "1, 1, 5", "7, 1, 3"})
  void takesAnySizeAndSinglePixels(int width, int height, int slices) {
    ImagePlus board = image(width, height, slices, (x, y, z) -> (int) (x + y + z) % 2);
    assertThat(new Reading(board).count(label -> label == 1))
        .isEqualTo((width * height * slices + 1) / 2);
  }

  @Test
  void emptyAndFullMasksAreTrivial() {
    assertThat(new Reading(disc(0, 0)).labels()).containsOnly(0);
    assertThat(new Reading(disc(0, 0)).log()).contains("empty");
    assertThat(new Reading(disc(255, 255)).labels()).containsOnly(1);
    assertRefused(() -> new Reading(disc(Double.NaN, Double.NaN)), "NaN");
  }

  @Test
  void nanIsBackgroundAndTheImageIsNotChanged() {
    SpatialFunction holed = (x, y, z) -> x > 20 ? Double.NaN : DISC.at(x, y, z);
    ImagePlus map = image(41, 31, 1, holed);
    Reading reading = new Reading(map, DEFAULT.withKind("distance"));
    assertThat(reading.log()).contains("651 pixels are NaN");
    assertThat(reading.wallError((x, y, z) -> Math.max(x - 20, DISC.at(x, y, z)))).isLessThan(0.5);
    assertThat(map.getProcessor().getPixels())
        .isEqualTo(image(41, 31, 1, holed).getProcessor().getPixels());
  }

  @Test
  void aSliceServesAsAPreview() {
    Segmentation stack = new Reading(image(3, 3, 4, (x, y, z) -> Math.ceil(z))).segmentation;
    assertThat(stack.slice(0, 2, Job.SERIAL).objects()).containsExactly(3);
  }

  @Test
  void refusesUnreadableOptions() {
    assertRefused(() -> DEFAULT.withKind("binary"), "kind: ", "mask");
    assertRefused(() -> DEFAULT.withThreshold("0,5"), "threshold: ");
    assertRefused(() -> DEFAULT.withObjects("7-4"), "objects: ");
    assertRefused(() -> DEFAULT.withAxes("xyzz"), "axes: ");
    assertRefused(() -> DEFAULT.withPixel("0,5"), "pixel: ", "decimal point");
    assertRefused(() -> DEFAULT.withUnit("furlong"), "unit: ");
    assertRefused(() -> DEFAULT.withChannel("red"), "channel: ");
    assertRefused(
        () -> new Reading(disc(1, 0), DEFAULT.withKind("mask").withThreshold("1")), "kind=mask");
    assertRefused(() -> new Reading(null), "no image");
  }
}
