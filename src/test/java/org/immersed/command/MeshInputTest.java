package org.immersed.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.immersed.command.Subject.column;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.immersed.grid.Job;
import org.immersed.output.Result;
import org.immersed.output.Table;
import org.immersed.potential.Meshes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** STL and PLY files as the input of commands. */
class MeshInputTest {
  static final String PLY_CUBE =
      """
      ply
      format ascii 1.0
      comment quads, with colours
      element vertex 8
      property float x
      property float y
      property float z
      property uchar red
      element face 6
      property list uchar int vertex_index
      end_header
      0 0 0 9
      1 0 0 9
      1 1 0 9
      0 1 0 9
      0 0 1 9
      1 0 1 9
      1 1 1 9
      0 1 1 9
      4 0 3 2 1
      4 4 5 6 7
      4 0 1 5 4
      4 1 2 6 5
      4 2 3 7 6
      4 3 0 4 7
      """;

  @TempDir Path folder;

  static Path textStl(Path folder, List<double[][]> triangles) throws IOException {
    StringBuilder text = new StringBuilder("solid my vertex\r\n");
    for (double[][] triangle : triangles) {
      text.append("facet normal 0 0 0\r\n outer loop\r\n");
      Stream.of(triangle)
          .forEach(
              corner ->
                  text.append(
                      "  vertex " + corner[0] + " " + corner[1] + " " + corner[2] + "\r\n"));
      text.append(" endloop\r\nendfacet\r\n");
    }
    return Files.writeString(folder.resolve("text.STL"), text + "endsolid\r\n");
  }

  /** Its header begins like a text file's, as many exporters' do. */
  static Path binaryStl(Path folder, List<double[][]> triangles) throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate(84 + 50 * triangles.size()).order(ByteOrder.LITTLE_ENDIAN);
    bytes
        .put("solid part".getBytes(StandardCharsets.US_ASCII))
        .position(80)
        .putInt(triangles.size());
    for (double[][] triangle : triangles) {
      bytes.position(bytes.position() + 12);
      Stream.of(triangle)
          .flatMapToDouble(Arrays::stream)
          .forEach(each -> bytes.putFloat((float) each));
      bytes.putShort((short) 0);
    }
    return Files.write(folder.resolve("binary.stl"), bytes.array());
  }

  @Test
  void aCubeIsTheSameInEveryFormat() throws IOException {
    for (Path file :
        List.of(
            textStl(folder, Meshes.cube(1)),
            binaryStl(folder, Meshes.cube(3)),
            Files.writeString(folder.resolve("cube.ply"), PLY_CUBE))) {
      Trial trial =
          Trial.of("potential single_layer=1 density=2 pixel=0.05 unit=mm").with("input", file);
      Table summary = trial.run().summary();
      assertThat(summary.number("charge", 0)).isCloseTo(8, within(1e-6));
      assertThat(summary.text("length_unit", 0)).isEqualTo("mm");
      assertThat(trial.warnings).isEmpty();
      assertThat(trial.command.preview(Job.SERIAL).size()).isPositive();
    }
  }

  @Test
  void otherCommandsTakeAMeshToo() throws IOException {
    Table ball =
        Trial.of("field source=6 pixel=0.08")
            .with("input", binaryStl(folder, Meshes.sphere(20)))
            .run()
            .summary();
    assertThat(ball.number("max", 0)).isCloseTo(1, withinPercentage(0.7));
  }

  @Test
  void theSurfacesOfAStackComeBackWithTheirLabelsAndUnit() {
    Result shapes =
        Trial.of("interfaces input=sample-images/nuclei3d.tif").with("output", folder).run();
    Result charged =
        Trial.of("potential pixel=0.4").with("input", folder.resolve("surface.ply")).run();
    assertThat(column(charged, "objects", "label")).containsExactly(1, 2, 3);
    assertThat(column(charged, "objects", "charge"))
        .containsExactly(column(shapes, "objects", "volume"), within(2.5));
    assertThat(charged.summary().text("length_unit", 0)).isEqualTo("um");
  }

  @Test
  void anOpenMeshIsRefusedSayingWhere() throws IOException {
    List<double[][]> holed = new ArrayList<>(Meshes.cube(2));
    holed.removeIf(
        triangle ->
            Stream.of(triangle)
                .allMatch(corner -> corner[2] == 1 && corner[0] >= 0.5 && corner[1] >= 0.5));
    assertThat(Trial.of("potential").with("input", textStl(folder, holed)).refusal())
        .contains("text.STL", "not closed", "4 edges", "z = 1");
  }

  @Test
  void brokenFilesAreRefusedByName() throws IOException {
    Path cut = binaryStl(folder, Meshes.cube(2));
    Files.write(cut, Arrays.copyOf(Files.readAllBytes(cut), 500));
    Path points =
        Files.writeString(folder.resolve("points.ply"), PLY_CUBE.replace("face 6", "face 0"));
    Path astray =
        Files.writeString(folder.resolve("astray.ply"), PLY_CUBE.replace("4 7\n", "4 99\n"));
    Path huge =
        Files.writeString(
            folder.resolve("huge.ply"), PLY_CUBE.replace("face 6", "face 2000000000"));
    for (Path file :
        List.of(
            cut,
            points,
            astray,
            huge,
            Files.createFile(folder.resolve("empty.stl")),
            folder.resolve("missing.stl"))) {
      assertThat(Trial.of("potential").with("input", file).refusal())
          .contains(file.getFileName().toString());
    }
  }
}
