package org.immersed.command;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.immersed.elliptic.Condition;
import org.immersed.elliptic.FieldProblem;
import org.immersed.elliptic.Material;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;
import org.immersed.input.ValueContext;

/** Reads the keys that the commands for one scalar field share into a problem. */
final class ScalarKeys {
  private ScalarKeys() {}

  /**
   * The problem on a stand-in geometry of one cell, so that bad keys are refused at once.
   *
   * @param conductivity the command's name for that coefficient
   * @param defaultWall for {@code wall=auto}, where one side is solved
   */
  static FieldProblem pose(
      RegionCommand command,
      String conductivity,
      Condition defaultWall,
      Grid grid,
      ObjectSettings table,
      ValueContext context) {
    Region region = command.region();
    Grid cell = grid.window(new int[3], new int[] {1, 1, 1});
    FieldProblem problem = new FieldProblem(Geometry.of(cell, (x, y, z) -> 1), region);
    problem = withMaterials(problem, command, conductivity, table, context);
    Setting wall = command.setting("wall");
    if (!wall.is(RegionCommand.AUTO)) {
      problem = problem.withWall(wallOf(wall, region, context));
    } else if (region != Region.BOTH) {
      problem = problem.withWall(defaultWall);
    }
    problem = problem.withWalls(table.column("wall", own -> wallOf(own, region, context)));
    if (command.setting("contact").isGiven()) {
      problem = problem.withContact(command.setting("contact").condition(context));
    }
    for (Map.Entry<Side, Condition> edge :
        command.edges(cell, setting -> setting.condition(context)).entrySet()) {
      problem = problem.withEdge(edge.getKey(), edge.getValue());
    }
    problem.validate();
    return problem;
  }

  private static Condition wallOf(Setting setting, Region region, ValueContext context) {
    Condition wall = setting.condition(context);
    if (wall.isTwoSided() && region == Region.OUTSIDE) {
      throw new BadInputException(
          "wall="
              + setting.text()
              + " joins two sides. Set region=both, or use value, flux or robin.");
    }
    return wall;
  }

  private static FieldProblem withMaterials(
      FieldProblem problem,
      RegionCommand command,
      String key,
      ObjectSettings table,
      ValueContext context) {
    IntFunction<Quantity> conductivity =
        command.byLabel(
            key,
            table,
            setting -> {
              Quantity value = setting.value(context);
              if (value.isComplex() || value.isUniform() && !(value.real(0, 0, 0) > 0)) {
                throw new BadInputException(
                    "Each "
                        + key
                        + " must be real and above 0. For an insulator, leave it out of the region and set wall=flux:0.");
              }
              return value;
            });
    IntFunction<Quantity> absorption =
        command.byLabel("absorption", table, setting -> setting.value(context));
    IntFunction<Quantity> source =
        command.byLabel("source", table, setting -> setting.value(context));
    IntFunction<Material> material =
        label ->
            new Material(conductivity.apply(label), absorption.apply(label), source.apply(label));
    Map<Integer, Material> own = new HashMap<>();
    table.labels().forEach(label -> own.put(label, material.apply(label)));
    return problem
        .withInside(material.apply(RegionCommand.ANY_OBJECT))
        .withOutside(material.apply(0))
        .withMaterials(own);
  }
}
