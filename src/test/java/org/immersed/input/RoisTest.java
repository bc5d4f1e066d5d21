package org.immersed.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.immersed.input.Refusals.assertRefused;
import static org.immersed.input.SegmentationOptions.DEFAULT;

import ij.ImagePlus;
import ij.gui.EllipseRoi;
import ij.gui.Line;
import ij.gui.OvalRoi;
import ij.gui.Overlay;
import ij.gui.PointRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.io.RoiEncoder;
import ij.plugin.filter.ThresholdToSelection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Measures;
import org.immersed.grid.Job;
import org.immersed.grid.SpatialFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoisTest {
  private static final SegmentationOptions OVERLAY = DEFAULT.withRois("overlay");

  @TempDir Path folder;

  private static ImagePlus canvas(int slices, Roi... rois) {
    ImagePlus image = Reading.image(64, 48, slices, (x, y, z) -> x / 3);
    image.setOverlay(new Overlay());
    Arrays.stream(rois).forEach(image.getOverlay()::add);
    return image;
  }

  private static Roi circle(double x, double y, double radius) {
    return new OvalRoi(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  private static SpatialFunction ring(double centreX, double centreY, double radius) {
    return (x, y, z) -> Math.hypot(x - centreX, y - centreY) - radius;
  }

  private static Roi at(int position, Roi roi) {
    roi.setPosition(position);
    return roi;
  }

  private SegmentationOptions saved(Roi... rois) throws IOException {
    Path path = folder.resolve("RoiSet.zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(path))) {
      for (int n = 0; n < rois.length; n++) {
        zip.putNextEntry(new ZipEntry("cellule é" + n + ".roi"));
        zip.write(RoiEncoder.saveAsByteArray(rois[n]));
      }
    }
    return DEFAULT.withRois(path.toString());
  }

  /** Linear interpolation of a circle's distance is off by at most 1 / (8 r) pixels. */
  @Test
  void ovalsAndEllipsesAreTrueCurves() throws IOException {
    Roi[] circles = {circle(30.3, 22.6, 15.2), new EllipseRoi(15.1, 22.6, 45.5, 22.6, 1)};
    for (Roi roi : circles) {
      assertThat(new Reading(canvas(1), saved(roi)).wallError(ring(30.3, 22.6, 15.2)))
          .isLessThan(0.009);
    }
    Reading slanted = new Reading(canvas(1, new EllipseRoi(14, 12, 46, 36, 0.5)), OVERLAY);
    SpatialFunction ellipse =
        (x, y, z) ->
            10
                * (Math.hypot(
                        (0.8 * (x - 30) + 0.6 * (y - 24)) / 20,
                        (0.8 * (y - 24) - 0.6 * (x - 30)) / 10)
                    - 1);
    assertThat(slanted.wallError(ellipse)).isLessThan(0.02);
  }

  @Test
  void aPolygonKeepsItsSubPixelEdgeBeyondTheImage() throws IOException {
    Roi wedge =
        new PolygonRoi(new float[] {-20, 100, -20}, new float[] {-9.75f, 50.25f, 90}, Roi.POLYGON);
    assertThat(new Reading(canvas(1), saved(wedge)).wallError((x, y, z) -> y - x / 2 - 0.25))
        .isLessThan(1e-5);
  }

  @Test
  void aSplineIsItsCurveAndNotItsKnots() throws IOException {
    float[] xs = new float[12];
    float[] ys = new float[12];
    for (int n = 0; n < 12; n++) {
      xs[n] = (float) (30 + 20 * Math.cos(n * Math.PI / 6));
      ys[n] = (float) (24 + 20 * Math.sin(n * Math.PI / 6));
    }
    PolygonRoi spline = new PolygonRoi(xs, ys, Roi.POLYGON);
    assertThat(new Reading(canvas(1), saved(spline)).wallError(ring(30, 24, 20)))
        .isGreaterThan(0.6);
    spline.fitSpline();
    assertThat(new Reading(canvas(1), saved(spline)).wallError(ring(30, 24, 20))).isLessThan(0.05);
  }

  @Test
  void aCompositeKeepsItsHole() throws IOException {
    Roi frame = new ShapeRoi(new Roi(10, 8, 40, 30)).not(new ShapeRoi(new Roi(20, 15, 10, 10)));
    Reading reading = new Reading(canvas(1), saved(frame));
    assertThat(reading.count(label -> label == 1)).isEqualTo(1100);
    assertThat(reading.geometry().label(20 * 64 + 25)).isZero();
    assertThat(reading.geometry().crossing(20 * 64 + 19, 20 * 64 + 20)).isEqualTo(0.5);
  }

  @Test
  void distancesAreCalibrated() {
    ImagePlus image = canvas(1, new OvalRoi(10, 12, 40, 20));
    Reading reading = new Reading(image, OVERLAY.withPixel("0.5,1"));
    assertThat(reading.wallError(ring(15, 22, 10))).isLessThan(0.013);
  }

  @Test
  void theEdgeOfAMaskIsSmoothedLikeTheMask() {
    SpatialFunction disc = ring(20.3, 22.6, 15.2);
    ImagePlus mask = Reading.image(64, 48, 1, (x, y, z) -> disc.at(x, y, z) < 0 ? 1 : 0);
    mask.getProcessor().setThreshold(1, 1);
    Roi traced = ThresholdToSelection.run(mask);
    mask.setRoi(traced);
    double error = new Reading(mask).wallError(disc);
    assertThat(new Reading(mask, DEFAULT.withRois("selection")).wallError(disc)).isEqualTo(error);
    SpatialFunction both = (x, y, z) -> Math.min(disc.at(x, y, z), ring(53, 20, 8).at(x, y, z));
    assertThat(new Reading(canvas(1, traced, circle(53, 20, 8)), OVERLAY).wallError(both))
        .isLessThan(error + 0.05);
  }

  @Test
  void needsNoImageAndKeepsItsCoordinates() throws IOException {
    Reading reading =
        new Reading(null, saved(circle(700.4, 300.2, 12)).withPixel("2").withUnit("um"));
    assertThat(reading.wallError(ring(1400.8, 600.4, 24))).isLessThan(0.022);
    assertThat(reading.segmentation.grid().size(0)).isLessThan(50);
  }

  @Test
  void skipsLinesAndPointsAndKeepsTheNumbers() throws IOException {
    Roi named = circle(40, 20, 6);
    named.setName("soma");
    SegmentationOptions set =
        saved(
            new Line(1, 1, 9, 9), circle(15, 20, 6), new PointRoi(3, 3), named, circle(500, 9, 4));
    Reading reading = new Reading(canvas(1), set);
    assertThat(reading.geometry().objects()).containsExactly(2, 4);
    assertThat(reading.segmentation.names()).isEqualTo(Map.of(2, "cellule é1", 4, "soma"));
    assertThat(reading.log()).contains("skipped: 1, 3.");
    assertThat(reading.warnings).singleElement().asString().contains("left out: 5.");
    assertThat(new Reading(canvas(1), set.withObjects("4")).geometry().objects())
        .containsExactly(4);
    assertRefused(() -> new Reading(canvas(1), set.withObjects("1")), "no area");
    assertRefused(() -> new Reading(canvas(1), set.withObjects("5")), "no ROI holds a pixel");
    assertRefused(() -> new Reading(canvas(1), set.withObjects("9")), "from 1 to 5");
  }

  @Test
  void aSmallRoiSurvivesInALargeOne() {
    ImagePlus image = canvas(1, new Roi(20, 20, 5, 4), new Roi(10, 10, 30, 30));
    Reading reading = new Reading(image, OVERLAY);
    assertThat(reading.count(label -> label == 1)).isEqualTo(20);
    assertThat(reading.count(label -> label == 2)).isEqualTo(880);
    assertThat(reading.warnings).singleElement().asString().contains("overlap");
    assertThat(new Reading(image, OVERLAY.withKind("mask")).count(label -> label == 1))
        .isEqualTo(900);
  }

  @Test
  void outlinesInSlicesMakeASolid() {
    Roi[] rois = new Roi[20];
    for (int k = 0; k < rois.length; k++) {
      rois[k] = at(k + 1, circle(30, 24, 5 + 0.75 * (k + 0.5)));
    }
    Reading cone = new Reading(canvas(20, rois), OVERLAY);
    assertThat(cone.geometry().objects()).containsExactly(1);
    assertThat(cone.wallError((x, y, z) -> ring(30, 24, 5 + 0.75 * z).at(x, y, z)))
        .isLessThan(0.03);
  }

  @Test
  void theSlicesOfABallMakeThatBall() {
    Roi[] rois = new Roi[12];
    for (int k = 0; k < rois.length; k++) {
      rois[k] = at(k + 3, circle(30.2, 24.4, Math.sqrt(18 * 18 - Math.pow(3 * (k - 5.5), 2))));
    }
    Reading ball = new Reading(canvas(16, rois), OVERLAY.withPixel("1,1,3"));
    Measures measures = Measures.of(ball.geometry(), Job.SERIAL).get(0);
    assertThat(measures.volume()).isCloseTo(4 * Math.PI * 18 * 18 * 18 / 3, withinPercentage(0.5));
    assertThat(measures.wallArea()).isCloseTo(4 * Math.PI * 18 * 18, withinPercentage(1.5));
  }

  @Test
  void aSolidEndsHalfASliceBeyondItsLastOutline() {
    ImagePlus image = canvas(4, at(2, circle(30, 24, 12)), at(3, circle(8, 8, 4)));
    Reading reading = new Reading(image, OVERLAY.withPixel("1,1,3"));
    Geometry geometry = reading.geometry();
    int cell = geometry.grid().cell(30, 24, 1);
    assertThat(geometry.objects()).containsExactly(1, 2);
    assertThat(geometry.crossing(cell, cell - 64 * 48)).isEqualTo(0.5);
    assertThat(geometry.crossing(cell, cell + 64 * 48)).isEqualTo(0.5);
    assertThat(reading.segmentation.slice(0, 2, Job.SERIAL).objects()).containsExactly(2);
  }

  @Test
  void positionsPickFramesAndNoneMeansAll() {
    Reading movie =
        new Reading(
            canvas(3, at(2, circle(10, 10, 5)), circle(40, 30, 5)), OVERLAY.withAxes("xyt"));
    assertThat(movie.labels(0)).containsOnly(0, 2);
    assertThat(movie.labels(1)).containsOnly(0, 1, 2);
    Roi column = new Roi(0, 0, 2, 2);
    column.setPosition(0, 0, 2);
    ImagePlus hyperstack = canvas(6, column);
    hyperstack.setDimensions(1, 3, 2);
    assertThat(new Reading(hyperstack, OVERLAY).labels(0)).containsOnly(0);
    assertThat(Arrays.stream(new Reading(hyperstack, OVERLAY).labels(1)).sum()).isEqualTo(12);
  }

  @Test
  void refusesMissingAndDamagedRois() throws IOException {
    assertRefused(() -> new Reading(canvas(1), DEFAULT.withRois("selection")), "no selection");
    assertRefused(() -> new Reading(canvas(1), OVERLAY), "no overlay");
    assertRefused(() -> new Reading(null, DEFAULT.withRois("manager")), "ROI Manager");
    assertRefused(() -> new Reading(null, DEFAULT.withRois("nowhere.roi")), "no file");
    byte[] whole =
        RoiEncoder.saveAsByteArray(
            new PolygonRoi(new int[] {0, 9, 0}, new int[] {0, 0, 9}, 3, Roi.POLYGON));
    for (int length : new int[] {0, 3, 70}) {
      Path cut = Files.write(folder.resolve("cut.roi"), Arrays.copyOf(whole, length));
      assertRefused(() -> new Reading(null, DEFAULT.withRois(cut.toString())), "damaged");
    }
  }
}
