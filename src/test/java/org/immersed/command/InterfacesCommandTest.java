package org.immersed.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.immersed.command.Pictures.at;
import static org.immersed.command.Subject.column;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.process.FloatPolygon;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.immersed.output.Result;
import org.immersed.output.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InterfacesCommandTest {
  @TempDir Path folder;

  /** Radius 8: a whole one, label 4, and label 9, which the border halves. */
  private static Trial balls() {
    ImagePlus labels =
        Pictures.of(
            32,
            22,
            22,
            (x, y, z) -> {
              double across = Math.hypot(y - 11.2, z - 10.9);
              return Math.hypot(x - 11.1, across) < 8 ? 4 : Math.hypot(x - 32, across) < 8 ? 9 : 0;
            });
    return Trial.of("interfaces").on(labels);
  }

  private static Vector3D vector(ByteBuffer bytes) {
    return new Vector3D(bytes.getFloat(), bytes.getFloat(), bytes.getFloat());
  }

  @Test
  void tablesAreCalibratedAndRoisAreInPixels() {
    ImagePlus disc = Pictures.disc(1, 0);
    disc.getCalibration().xOrigin = 10;
    Result result = Trial.of("interfaces pixel=0.5 unit=um").on(disc).with("output", folder).run();
    Table objects = result.tables().get("objects");
    assertThat(objects.number("area", 0)).isCloseTo(49 * Math.PI, withinPercentage(1));
    assertThat(objects.number("perimeter", 0)).isCloseTo(14 * Math.PI, withinPercentage(0.5));
    assertThat(objects.number("x", 0)).isCloseTo(5.15, within(0.05));
    assertThat(Arrays.stream(column(result, "boundary", "curvature")).average().orElseThrow())
        .isCloseTo(1 / 7.0, withinPercentage(3));
    FloatPolygon outline = result.rois().get(0).getFloatPolygon();
    for (int n = 0; n < outline.npoints; n++) {
      assertThat(Math.hypot(outline.xpoints[n] - 20.3, outline.ypoints[n] - 18.4))
          .isCloseTo(14, within(0.25));
    }
    ImagePlus distance = IJ.openImage(folder.resolve("distance.tif").toString());
    assertThat(at(distance, 1, 10, 18, 0, 0)).isCloseTo(-2.1, within(0.1));
    assertThat(distance.getCalibration().xOrigin).isEqualTo(10);
    assertThat(distance.getDisplayRangeMin())
        .isCloseTo(-distance.getDisplayRangeMax(), within(1e-4));
  }

  @Test
  void theSavedRoisGiveTheObjectsBack() {
    ImagePlus ring =
        Pictures.of(40, 40, 1, (x, y, z) -> Math.abs(Math.hypot(x - 15, y - 20) - 12) < 5 ? 1 : 0);
    Table first = Trial.of("interfaces").on(ring).with("output", folder).run().summary();
    Table second =
        Trial.of("interfaces").on(ring).with("rois", folder.resolve("RoiSet.zip")).run().summary();
    assertThat(second.number("area", 0)).isCloseTo(first.number("area", 0), withinPercentage(0.1));
  }

  @Test
  void aPlyFileEnclosesEachLabelsVolume() throws IOException {
    Result result = balls().with("output", folder).run();
    byte[] file = Files.readAllBytes(folder.resolve("surface.ply"));
    String header = new String(file, StandardCharsets.ISO_8859_1).split("(?<=end_header\n)")[0];
    int count = Integer.parseInt(header.replaceAll("(?s).*element vertex (\\d+).*", "$1"));
    ByteBuffer bytes =
        ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).position(header.length());
    Vector3D[] points = new Vector3D[count];
    int[] labels = new int[count];
    for (int n = 0; n < count; n++) {
      points[n] = vector(bytes);
      labels[n] = bytes.getInt();
    }
    double[] volumes = new double[10];
    while (bytes.hasRemaining()) {
      assertThat(bytes.get()).isEqualTo((byte) 3);
      int first = bytes.getInt();
      volumes[labels[first]] +=
          points[first].dotProduct(points[bytes.getInt()].crossProduct(points[bytes.getInt()])) / 6;
    }
    assertThat(new double[] {volumes[4], volumes[9]})
        .containsExactly(column(result, "objects", "volume"), within(0.01));
    assertThat(volumes[9]).isCloseTo(2 * Math.PI * 512 / 3, withinPercentage(2));
    assertThat(column(result, "objects", "surface_area")[1])
        .isCloseTo(2 * Math.PI * 64, withinPercentage(2));
    assertThat(Arrays.stream(column(result, "boundary", "x")).max().orElseThrow()).isLessThan(32);
    Roi[] overlay = IJ.openImage(folder.resolve("curvature.tif").toString()).getOverlay().toArray();
    assertThat(overlay)
        .filteredOn(roi -> roi.getZPosition() == 11)
        .extracting(Roi::getType)
        .containsExactly(Roi.POLYGON, Roi.POLYLINE);
  }

  @Test
  void anStlFileHasOutwardNormals() throws IOException {
    balls().with("objects=4 mesh=stl").with("output", folder).run();
    ByteBuffer bytes =
        ByteBuffer.wrap(Files.readAllBytes(folder.resolve("surface.stl")))
            .order(ByteOrder.LITTLE_ENDIAN);
    assertThat(bytes.capacity()).isEqualTo(84 + 50 * bytes.getInt(80));
    for (int at = 84; at < bytes.capacity(); at += 50) {
      Vector3D normal = vector(bytes.position(at));
      assertThat(normal.dotProduct(vector(bytes).subtract(new Vector3D(11.1, 11.2, 10.9))))
          .isPositive();
    }
  }
}
