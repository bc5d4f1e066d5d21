package org.immersed.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.immersed.RealData;
import org.immersed.output.Result;
import org.immersed.output.Table;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other people's segmentations go through both commands, which must agree with each other. */
class RealDataTest {
  @TempDir Path folder;

  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          input | nuclei2d_labels_dsb2018.tif         | ''        | 125
          input | neuron2d_mask.tif                   | ''        | 1
          input | ovule3d_labels_aniso.tif            | ''        | 50
          input | nuclei3d_time_labels_cho.tif        | axes=xyzt | 0
          input | bacteria_time_labels.tif            | axes=xyt  | 0
          input | ilastik_probabilities_2ch.tif       | channel=1 | 1
          input | ilastik_probabilities_2ch_ij.tif    | channel=1 | 1
          input | leaf_mask_invertedlut.tif           | ''        | 1
          input | vessels_cortex_mask.png             | ''        | 1
          input | micromodel_fracture_invertedlut.tif | objects=0 | 1
          input | berea3d_pores.tif                   | ''        | 1
          rois  | RoiSet_neurons.zip                  | ''        | 4
          rois  | RoiSet_mixed_types.zip              | ''        | 2
          rois  | rois/composite-oval-in-rect.roi     | ''        | 1
          rois  | rois/composite-two-ellipses.roi     | ''        | 1
          rois  | rois/ellipse.roi                    | ''        | 1
          rois  | rois/freehand.roi                   | ''        | 1
          rois  | rois/oval-left.roi                  | ''        | 1
          rois  | rois/oval.roi                       | ''        | 1
          rois  | rois/polygon-spline.roi             | ''        | 1
          rois  | rois/polygon.roi                    | ''        | 1
          """)
  void allThatIsMadeInTheObjectsLeavesThroughTheirWalls(
      String key, String name, String keys, int objects) {
    Path file = RealData.file(name);
    Table shape = run("interfaces " + keys, key, file).summary();
    Table field = run("field source=1 " + keys, key, file).summary();
    if (objects > 0) {
      assertThat(shape.number("objects", 0)).isEqualTo(objects);
    } else {
      assertThat(shape.rowCount()).isEqualTo(20);
    }
    String size = shape.columns().contains("area") ? "area" : "volume";
    for (int frame = 0; frame < shape.rowCount(); frame++) {
      assertThat(field.number("wall_flux", frame))
          .isCloseTo(shape.number(size, frame), withinPercentage(5));
      assertThat(field.number("min", frame)).isGreaterThan(-1e-3 * field.number("max", frame));
    }
  }

  private Result run(String line, String key, Path file) {
    Path out = folder.resolve(line.split(" ")[0]);
    Result result = Trial.of(line).with(key, file).with("output", out).threads(2).run();
    assertThat(out.resolve("preview.png")).isNotEmptyFile();
    return result;
  }
}
