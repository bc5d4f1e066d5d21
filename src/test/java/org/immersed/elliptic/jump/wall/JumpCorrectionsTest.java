package org.immersed.elliptic.jump.wall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.immersed.Convergence;
import org.immersed.elliptic.jump.open.OpenBox;
import org.immersed.geometry.Geometry;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.junit.jupiter.api.Test;

class JumpCorrectionsTest {
  private static final double RADIUS = 0.7;
  private Grid grid;
  private Geometry ball;
  private Wall wall;
  private JumpCorrections jumps;

  private void setUp(int cells) {
    grid = Grid.cube(3, cells, -1, 1);
    ball = Geometry.of(grid, (x, y, z) -> Math.sqrt(x * x + y * y + z * z) - RADIUS);
    wall = new Wall(Patch.ofObjects(ball));
    jumps = new JumpCorrections(wall, Job.SERIAL);
  }

  private Field potential() {
    Field field = new Field(grid);
    jumps.addTo(field, Job.SERIAL);
    new OpenBox(grid, Map.of(), Complex.ZERO, Job.SERIAL).solve(new Field[] {field}, Job.SERIAL);
    jumps.takeTraces(field, Job.SERIAL);
    return field;
  }

  @Test
  void keepGreensIdentityForALinearFunction() {
    setUp(20);
    for (int node = 0; node < wall.size(); node++) {
      Crossing crossing = wall.crossing(node);
      jumps.setJumps(node, 1 + crossing.coordinates()[2], crossing.normal(2));
    }
    Field field = potential();
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      double expected = ball.label(cell) == 0 ? 0 : 1 + grid.centre(2, grid.position(cell, 2));
      assertThat(field.get(cell)).isCloseTo(expected, within(1e-11));
    }
  }

  @Test
  void giveThePotentialOfAChargedSphereToSecondOrder() {
    assertThat(Convergence.order(this::errorOfSphere, 20, 40)).isGreaterThan(1.8);
  }

  private double errorOfSphere(int cells) {
    setUp(cells);
    for (int node = 0; node < wall.size(); node++) {
      jumps.setJumps(node, 0, 1);
    }
    double error =
        Math.abs(potential().get(0) + RADIUS * RADIUS / (Math.sqrt(3) * grid.centre(0, 0)));
    for (int node = 0; node < wall.size(); node++) {
      error = Math.max(error, Math.abs(jumps.value(node) - RADIUS));
    }
    return error;
  }
}
