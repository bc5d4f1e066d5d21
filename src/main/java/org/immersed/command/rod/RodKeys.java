package org.immersed.command.rod;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.immersed.command.FluidUnits;
import org.immersed.command.ObjectSettings;
import org.immersed.command.Setting;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Quantity;
import org.immersed.input.ValueContext;
import org.immersed.rod.CentreLine;
import org.immersed.rod.Rod;

/** Reads each rod's material, from its row of properties or else from the keys, in SI units. */
final class RodKeys {
  /** The keys that a rod can have for itself. */
  static final String[] OWN = {
    "bending", "twisting", "shear", "stretch", "twist", "curvature", "clamp", "motor"
  };

  /** In Pa: about that of a stiff gel, or of rubber. */
  private static final double USUAL_YOUNG = 1e6;

  /** The shortest rod, in widths. */
  private static final double SHORTEST = 3;

  private final Function<String, Setting> shared;
  private final Map<String, Map<Integer, Setting>> own = new HashMap<>();
  private final FluidUnits units;
  private final ValueContext context;
  private final double width;

  RodKeys(
      Function<String, Setting> shared,
      ObjectSettings table,
      FluidUnits units,
      ValueContext context,
      double width) {
    this.shared = shared;
    this.units = units;
    this.context = context;
    this.width = width;
    Arrays.stream(OWN).forEach(key -> own.put(key, table.column(key, setting -> setting)));
  }

  Rod rod(int label, CentreLine line) {
    if (!(line.length() >= SHORTEST * width)) {
      throw new BadInputException(
          "Rod "
              + label
              + " is less than three widths long. Lower width, or leave it out with objects.");
    }
    double young = units.isCalibrated() ? USUAL_YOUNG : 1;
    double bending = number("bending", label, 4, young * Math.PI * Math.pow(width, 4) / 4);
    double solid = 4 * bending / (width * width);
    Setting curvature = setting("curvature", label);
    Setting clamp = setting("clamp", label);
    boolean start = clamp.is("start") || clamp.is("both");
    boolean end = clamp.is("end") || clamp.is("both");
    if (!start && !end && !clamp.is("none")) {
      throw new BadInputException(
          "properties: clamp is none, start, end or both. Correct label " + label + ".");
    }
    Rod rod =
        new Rod(line)
            .withModuli(
                bending,
                number("twisting", label, 4, bending * 2 / 3),
                number("shear", label, 2, solid),
                number("stretch", label, 2, solid))
            .withIntrinsic(
                curvature.is("traced") ? Rod.Strain.NONE : curvature.strain(context),
                setting("twist", label).strain(context))
            .clamped(start, end)
            .withMotor(number("motor", label, 3, 0));
    return curvature.is("traced") ? rod.keepingShape() : rod;
  }

  private Setting setting(String key, int label) {
    return own.get(key).getOrDefault(label, shared.apply(key));
  }

  /** In the solver's Pa × length^power. */
  private double number(String key, int label, int power, double otherwise) {
    Setting setting = setting(key, label);
    if (!setting.isGiven()) {
      return otherwise;
    }
    Quantity value = setting.value(context);
    if (!value.isUniform() || value.variesInTime() || value.isComplex()) {
      throw new BadInputException(
          "properties: " + key + " is a plain number. Correct label " + label + ".");
    }
    return value.real(0, 0, 0) / units.toSi(power);
  }
}
