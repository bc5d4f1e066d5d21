package org.immersed.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.immersed.input.Refusals.assertRefused;
import static org.immersed.input.SegmentationOptions.DEFAULT;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.io.Opener;
import ij.io.RoiDecoder;
import ij.process.ImageProcessor;
import java.util.stream.IntStream;
import org.immersed.RealData;
import org.immersed.geometry.Geometry;
import org.immersed.grid.Grid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Other people's files, against their published descriptions and against ImageJ's own reading. */
class RealInputsTest {
  private static ImagePlus open(String name) {
    return Images.open(RealData.file(name).toString());
  }

  private static Reading rois(String name) {
    return new Reading(null, DEFAULT.withRois(RealData.file(name).toString()));
  }

  @ParameterizedTest
  @CsvSource({
    "nuclei2d_labels_dsb2018.tif, , , 1, 'Labels: '",
    "neuron2d_mask.tif, , , 1, 'Mask: '",
    "ovule3d_labels_aniso.tif, , , 1, 'Labels: '",
    "nuclei3d_time_labels_cho.tif, xyzt, , 20, 'Labels: '",
    "bacteria_time_labels.tif, xyt, , 20, 'Labels: '",
    "ilastik_probabilities_2ch_ij.tif, , 1, 1, 'Probability map: '",
    "leaf_mask_invertedlut.tif, , , 1, value 255",
    "vessels_cortex_mask.png, , , 1, 'Mask: '",
    "micromodel_fracture_invertedlut.tif, , , 1, 54.81 %",
    "berea3d_pores.tif, , , 1, 19.87 %"
  })
  void readsAsImageJDoesAndKnowsTheKind(
      String name, String axes, String channel, int frames, String note) {
    ImagePlus image = open(name);
    ImagePlus peer = new Opener().openImage(RealData.file(name).toString());
    assertThat(image.getDimensions()).isEqualTo(peer.getDimensions());
    for (int index = 1; index <= peer.getStackSize(); index++) {
      assertThat(pixels(image, index)).isEqualTo(pixels(peer, index));
    }
    assertThat(image.getCalibration().pixelWidth)
        .isCloseTo(peer.getCalibration().pixelWidth, within(1e-9));
    assertThat(image.getCalibration().pixelDepth)
        .isCloseTo(peer.getCalibration().pixelDepth, within(1e-9));
    Reading reading = new Reading(image, DEFAULT.withAxes(axes).withChannel(channel));
    assertThat(reading.log()).contains(note);
    assertThat(reading.segmentation.frameCount()).isEqualTo(frames);
  }

  private static float[] pixels(ImagePlus image, int index) {
    return (float[]) image.getStack().getProcessor(index).toFloat(0, null).getPixels();
  }

  @Test
  void readsIlastiksInterleavedSamples() {
    ImagePlus interleaved = open("ilastik_probabilities_2ch.tif");
    ImagePlus plain = open("ilastik_probabilities_2ch_ij.tif");
    assertThat(interleaved.getDimensions()).isEqualTo(plain.getDimensions());
    assertThat(pixels(interleaved, 1)).isEqualTo(pixels(plain, 1));
    assertThat(pixels(interleaved, 2)).isEqualTo(pixels(plain, 2));
    assertThat(new Reading(interleaved, DEFAULT.withChannel("2")).log())
        .contains("Probability map");
  }

  @Test
  void findsTheDescribedObjects() {
    assertThat(new Reading(open("nuclei2d_labels_dsb2018.tif")).geometry().objects()).hasSize(125);
    Reading leaf = new Reading(open("leaf_mask_invertedlut.tif"));
    assertThat(leaf.count(label -> label == 1)).isEqualTo(30_143);
    assertThat(leaf.warnings).singleElement().asString().contains("inches");
    assertRefused(() -> new Reading(open("nuclei3d_time_labels_cho.tif")), "axes=xyzt");
    assertThat(rois("RoiSet_neurons.zip").geometry().objects()).hasSize(4);
    assertThat(rois("RoiSet_mixed_types.zip").geometry().objects()).hasSize(2);
    assertRefused(() -> rois("rois/polyline.roi"), "no area");
  }

  /** ImageJ fills a coarser polygon, so the two may differ just beside the outline. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "composite-oval-in-rect",
        "composite-two-ellipses",
        "ellipse",
        "freehand",
        "oval-left",
        "oval",
        "polygon-spline",
        "polygon"
      })
  void fillsRoisAsImageJDoes(String name) {
    Roi roi = RoiDecoder.open(RealData.file("rois/" + name + ".roi").toString());
    Geometry geometry = rois("rois/" + name + ".roi").geometry();
    Grid grid = geometry.grid();
    ImageProcessor mask = roi.getMask();
    int left = roi.getBounds().x - (int) grid.origin(0);
    int top = roi.getBounds().y - (int) grid.origin(1);
    double farthest =
        IntStream.range(0, grid.cellCount())
            .filter(
                cell ->
                    (mask.getPixel(grid.position(cell, 0) - left, grid.position(cell, 1) - top)
                            != 0)
                        != (geometry.label(cell) == 1))
            .mapToDouble(geometry::clearance)
            .max()
            .orElse(0);
    assertThat(geometry.objects()).containsExactly(1);
    assertThat(farthest).isLessThan(0.1);
  }
}
