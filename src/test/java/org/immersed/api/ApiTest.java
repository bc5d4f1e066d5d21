package org.immersed.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ij.IJ;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import net.imglib2.Cursor;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.integer.IntType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApiTest {
  private static final Shapes DISC = Shapes.of(IJ.openImage("sample-images/disc.tif"));

  /** A label where x is below 8, in 12 by 5 by 4 voxels. */
  private static Img<IntType> slab(int label) {
    Img<IntType> slab = ArrayImgs.ints(12, 5, 4);
    for (Cursor<IntType> cursor = slab.localizingCursor(); cursor.hasNext(); ) {
      cursor.next().set(cursor.getIntPosition(0) < 8 ? label : 0);
    }
    return slab;
  }

  @Test
  void anImagePlusKeepsItsCalibration(@TempDir Path folder) {
    List<String> log = new ArrayList<>();
    Results outline = new Interfaces(DISC).log(log::add).output(folder).run();
    assertThat(outline.table("objects").getValue("perimeter", 0))
        .isCloseTo(40 * Math.PI, withinPercentage(0.5));
    assertThat(outline.rois()).hasSize(1);
    assertThat(outline.warnings()).isEmpty();
    assertThat(log).anyMatch(line -> line.contains("255"));
    assertThat(folder.resolve("distance.tif")).exists();
    Results leak = new SteadyField(DISC).source(1).wall(Boundary.robin(0.5, 3)).run();
    assertThat(leak.summary("max")).isCloseTo(3 + 20 + 100, withinPercentage(0.5));
    assertThat(leak.image("field").getCalibration().pixelWidth).isEqualTo(0.5);
  }

  @Test
  void theFlowCommandsHaveTasks() {
    Shapes open = Shapes.of(Views.expandBorder(ArrayImgs.ints(new int[] {1}, 1, 1), 15, 8));
    double slit = 17 * 17 / 12.0;
    assertThat(new PorousFlow(open).along('x').run().summary("permeability"))
        .isCloseTo(slit, withinPercentage(1));
    Results pushed =
        new FluidFlow(open)
            .fluid(2, 0)
            .edge(Edge.LEFT, FlowBoundary.pressure(31))
            .edge(Edge.RIGHT, FlowBoundary.OUTFLOW)
            .run();
    assertThat(pushed.summary("inflow")).isCloseTo(17 * slit / 2, withinPercentage(1));
    Results fed =
        new FluidFlow(Shapes.of(IJ.openImage("sample-images/chip.tif")))
            .depth(30)
            .opening(1, FlowBoundary.rate(1e6))
            .opening(2, FlowBoundary.rate(2e6))
            .run();
    assertThat(fed.table("openings").getValue("inflow", 2)).isCloseTo(-3e6, within(1.0));
  }

  @Test
  void theDiffusionCommandsHaveTasks() {
    Shapes slab = Shapes.of(slab(1));
    Results series = new Conduction(slab).phases(4, 1).along('x').periodic().check().run();
    assertThat(series.summary("effective")).isCloseTo(2, withinPercentage(0.01));
    assertThat(series.summary("effective_grid_error")).isLessThan(1e-4);
    Results filled =
        new TimeCourse(slab)
            .initial("0")
            .diffusivity(3)
            .wall(Boundary.flux(2))
            .edge(Edge.LEFT, Boundary.flux(1))
            .duration(4, 2)
            .run();
    assertThat(filled.summary("total")).isCloseTo(3 * 20 * 4, withinPercentage(1e-4));
    Shapes cell = Shapes.of(IJ.openImage("sample-images/frap-cell.tif"));
    Results fit =
        new FrapFit(cell, IJ.openImage("sample-images/frap-movie.tif"))
            .frameInterval(0.5)
            .bleachFrame(5)
            .run();
    assertThat(fit.summary("diffusivity")).isCloseTo(0.5, withinPercentage(5));
  }

  @Test
  void aMagnetisedDiscHasHalfItsMagnetisationAgainstIt() {
    Results magnet = new Potentials(DISC).magnetisation("0", "2").edges(Boundary.OPEN).run();
    assertThat(magnet.table("objects").getValue("magnetic_y", 0))
        .isCloseTo(-1, withinPercentage(0.5));
  }

  @Test
  void aStretchedMembranePullsByHookesLaw() {
    Results cell =
        new MembraneCourse(DISC)
            .fluid(1, 0)
            .tension(1e-5)
            .stretch(4e-5, 0.8)
            .bending(0)
            .edge(Edge.TOP, FlowBoundary.SLIP)
            .edge(Edge.BOTTOM, FlowBoundary.SLIP)
            .duration(0.01, 1)
            .refine(0.5)
            .run();
    assertThat(cell.table("objects").getValue("tension", 0)).isCloseTo(2e-5, withinPercentage(0.5));
    assertThatIllegalArgumentException()
        .isThrownBy(MembraneCourse.ofIb2d(Path.of("sample-images"))::run)
        .withMessageContaining("input2d");
  }

  @Test
  void imgLib2GoesInAndComesOut() {
    Shapes shapes = Shapes.of(Views.translate(slab(70001), 5, -2, 1)).withPixel("um", 0.5, 1, 2);
    Results results =
        new SteadyField(shapes)
            .region(Region.BOTH)
            .conductivity(2)
            .outside(4, 0, 0)
            .wall(Boundary.membrane(2))
            .edge(Edge.LEFT, Boundary.value(6))
            .edge(Edge.RIGHT, Boundary.value(0))
            .run();
    Img<FloatType> flux = results.img("flux", 1);
    assertThat(flux.dimensionsAsLongArray()).containsExactly(12, 5, 4);
    flux.forEach(voxel -> assertThat(voxel.get()).isCloseTo(6 / (2 + 0.5f + 0.5f), within(1e-4f)));
    assertThat(results.img("field", 1).getAt(3, 4, 2).get()).isCloseTo(6 - 1.75f, within(1e-4f));
    assertThat(results.table("objects").getValue("label", 0)).isEqualTo(70001);
  }

  @Test
  void failuresAreOfTheJdksOwnTypes() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new SteadyField(DISC).set("sorce", "1"))
        .withMessageContaining("source");
    assertThatIllegalArgumentException()
        .isThrownBy(new SteadyField(DISC).source(1).wall(Boundary.SEALED)::run);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Shapes.of(slab((1 << 24) + 1)))
        .withMessageContaining("Renumber");
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(new Interfaces(DISC)::run).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void noInternalTypeShows() {
    for (Class<?> type :
        List.of(Shapes.class, Boundary.class, Interfaces.class, SteadyField.class, Results.class)) {
      for (Method method : type.getMethods()) {
        assertThat(method.toGenericString()).doesNotContainPattern("org\\.immersed\\.(?!api)");
      }
    }
  }
}
