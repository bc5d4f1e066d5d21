package org.immersed.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.immersed.command.Subject.column;

import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.immersed.RealData;
import org.immersed.elliptic.transport.LatticeCase;
import org.immersed.grid.SpatialFunction;
import org.immersed.output.Result;
import org.immersed.output.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TransportCommandTest {
  private static Trial trial(String keys, SpatialFunction label) {
    return Trial.of("transport " + keys).on(Pictures.of(40, 30, 1, label));
  }

  private static double number(Result result, String column) {
    return result.summary().number(column, 0);
  }

  @ParameterizedTest
  @CsvSource({"2,32,0.25,40", "2,32,0.5,40", "3,50,0.3,1"})
  void latticesAverageWithinHalfAPercentAndFourTimesCloserThanVoxels(
      int dimensions, int cells, double fraction, int offsets) {
    LatticeCase.Errors errors = new LatticeCase(dimensions, cells, fraction, 0).errors(offsets);
    assertThat(errors.bias()).isCloseTo(0, within(0.005));
    assertThat(errors.size()).isLessThan(errors.voxelSize() / 4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 0.1, 10, 1e6})
  void anyRatioOfConductivitiesConverges(double ratio) {
    LatticeCase lattice = new LatticeCase(2, 96, 0.4, ratio);
    Table summary = lattice.summary(lattice.mask(new Random(1)), "");
    assertThat(summary.number("effective", 0)).isCloseTo(lattice.exact(), withinPercentage(0.2));
    assertThat(summary.number("flux_mismatch", 0)).isLessThan(1e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "method=voxel", "edges=periodic", "pixel=0.3,1.7,5 conductivity=4"})
  void anOpenBoxHasTortuosityOne(String keys) {
    Result result = Trial.of("transport " + keys).on(Pictures.of(13, 7, 5, (x, y, z) -> 1)).run();
    assertThat(column(result, "summary", "tortuosity"))
        .containsExactly(new double[] {1, 1, 1}, within(1e-6));
    assertThat(Pictures.at(result.images().get("field"), 1, 0, 3, 2, 0))
        .isCloseTo(1 - 0.5 / 13, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sealed", "periodic"})
  void aWallAcrossLeavesNoPath(String edges) {
    Trial trial =
        trial("axis=x edges=" + edges, (x, y, z) -> (int) x == 15 + (int) Math.abs(y - 15) ? 0 : 1);
    Result result = trial.run();
    assertThat(number(result, "effective")).isZero();
    assertThat(number(result, "tortuosity")).isInfinite();
    assertThat(number(result, "connected_porosity")).isZero();
    assertThat(trial.warnings).anyMatch(text -> text.contains("no connected path"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sealed", "periodic"})
  void aClosedCavityCountsInOnePorosityOnly(String edges) {
    Result result =
        trial(
                "axis=x edges=" + edges,
                (x, y, z) -> y > 4 && y < 10 || x > 10 && x < 20 && y > 15 && y < 21 ? 1 : 0)
            .run();
    assertThat(number(result, "porosity")).isCloseTo(0.25, within(1e-12));
    assertThat(number(result, "connected_porosity")).isCloseTo(0.2, within(1e-12));
    assertThat(number(result, "effective")).isCloseTo(0.2, within(1e-6));
    assertThat(Pictures.at(result.images().get("field"), 1, 15, 18, 0, 0)).isNaN();
    assertThat(Pictures.at(result.images().get("flux"), 1, 15, 6, 0, 0))
        .isCloseTo(1.0 / 40, within(1e-7));
  }

  @Test
  void whatEntersANarrowThroatLeavesIt() {
    Result result = trial("axis=x", (x, y, z) -> x > 10 && x < 30 && y != 14.5 ? 0 : 1).run();
    assertThat(number(result, "flux_mismatch")).isLessThan(1e-8);
    // The throat's resistance is 20, and each chamber adds about (1 + ln(30/π))/π.
    assertThat(number(result, "effective")).isCloseTo(40.0 / 30 / 22.3, withinPercentage(3));
  }

  @Test
  void tiltedLayersHaveTheirTensor() {
    ImagePlus layers =
        Pictures.of(
            64, 64, 1, (x, y, z) -> Math.abs(Math.IEEEremainder(x - y + 0.3, 64)) < 16 ? 1 : 0);
    Result result =
        Trial.of("transport region=both conductivity=9 edges=periodic").on(layers).run();
    double along = 5;
    double across = 1.8;
    assertThat(column(result, "summary", "effective_x"))
        .containsExactly(new double[] {(along + across) / 2, (along - across) / 2}, within(0.01));
    assertThat(column(result, "summary", "effective_y"))
        .containsExactly(new double[] {(along - across) / 2, (along + across) / 2}, within(0.01));
  }

  @Test
  void manyPhasesAndMembranesAddInSeriesAndInParallel(@TempDir Path folder) throws IOException {
    Path table =
        Files.writeString(folder.resolve("phases.csv"), "label,conductivity\n2,4\n3,0.5\n");
    SpatialFunction layers = (x, y, z) -> (int) (x / 10);
    Result result =
        trial("region=both conductivity=2 wall=membrane:0.25", layers)
            .with("properties", table)
            .run();
    assertThat(column(result, "summary", "effective"))
        .containsExactly(new double[] {40 / (37.5 + 12), 7.5 / 4}, within(1e-6));
    Files.writeString(table, "label,conductivity\n2,0\n");
    result = trial("region=both", layers).with("properties", table).run();
    assertThat(column(result, "summary", "effective"))
        .containsExactly(new double[] {0, 0.75}, within(1e-6));
    assertThat(number(result, "porosity")).isEqualTo(0.75);
  }

  @Test
  void aChannelBetweenThePixelsHasItsTruePorosity() {
    Result result = trial("axis=x kind=distance", (x, y, z) -> Math.abs(y - 15.1) - 5.2).run();
    assertThat(number(result, "porosity")).isCloseTo(10.4 / 30, within(1e-6));
    assertThat(number(result, "tortuosity")).isCloseTo(1, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({
    "axis=z,no z axis",
    "edges=value:1,sealed or periodic",
    "left=periodic,right=periodic",
    "wall=value:0,membrane:P",
    "conductivity=-1,at least 0",
    "conductivity_outside=2,region=both"
  })
  void senselessKeysAreRefused(String keys, String cure) {
    assertThat(trial(keys, (x, y, z) -> 1).refusal()).contains(cure);
  }

  @Test
  void voxelsGiveTauFactorsValueOnSandstone() {
    Result result =
        Trial.of("transport axis=z method=voxel")
            .with("input", RealData.file("berea3d_pores.tif"))
            .threads(2)
            .run();
    assertThat(number(result, "tortuosity")).isCloseTo(5.306, withinPercentage(0.3));
    assertThat(number(result, "porosity")).isCloseTo(0.19872, within(1e-5));
    assertThat(number(result, "connected_porosity")).isCloseTo(0.19774, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({
    "micromodel_fracture_invertedlut.tif,objects=0,0.1180",
    "vessels_cortex_mask.png,'',0.0678"
  })
  void voxelsGiveASparseSolversValues(String file, String keys, double staircase) {
    Trial trial = Trial.of("transport axis=x " + keys).with("input", RealData.file(file));
    assertThat(number(trial.run(), "effective")).isBetween(staircase, 1.3 * staircase);
    assertThat(number(trial.with("method=voxel").run(), "effective"))
        .isCloseTo(staircase, within(1e-4));
  }
}
