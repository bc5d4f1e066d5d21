package org.immersed.command.membrane;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.immersed.command.FluidUnits;
import org.immersed.command.ObjectSettings;
import org.immersed.command.Setting;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Quantity;
import org.immersed.input.ValueContext;
import org.immersed.membrane.force.Elasticity;

/** The keys of {@code membrane} that each label may have of its own, in the solver's units. */
final class MembraneMaterials {
  static final String[] KEYS = {
    "tension", "stretch", "rest_length", "bending", "rest_curvature", "tether", "mass", "clamp"
  };

  /** In N/m: about that of a cell's cortex. */
  private static final double USUAL_MODULUS = 3e-5;

  /** A twin follows its marker to within this many cells under gravity. */
  private static final double SAG = 0.05;

  /** It swings through at least this many radians between two frames. */
  private static final double SWING = 20;

  private final Map<String, Map<Integer, Setting>> columns = new HashMap<>();
  private final Map<String, Quantity> values = new HashMap<>();
  private final Function<String, Setting> keys;
  private final FluidUnits units;
  private final ValueContext context;

  MembraneMaterials(
      Function<String, Setting> keys,
      ObjectSettings table,
      FluidUnits units,
      ValueContext context) {
    this.keys = keys;
    this.units = units;
    this.context = context;
    for (String key : KEYS) {
      columns.put(key, table.column(key, setting -> setting));
    }
  }

  private Setting setting(String key, int label) {
    return columns.get(key).getOrDefault(label, keys.apply(key));
  }

  private Quantity value(Setting setting) {
    Quantity value = values.computeIfAbsent(setting.text(), text -> setting.value(context));
    if (value.isComplex() || value.variesInTime()) {
      throw new BadInputException(setting.name() + " may depend on neither i nor t.");
    }
    return value;
  }

  private double number(Setting setting, double least) {
    if (!setting.isGiven()) {
      return 0;
    }
    double number = value(setting).real(0, 0, 0);
    if (!value(setting).isUniform() || !Double.isFinite(number) || number < least) {
      throw new BadInputException(
          setting.name() + " must be a number" + (least == 0 ? " of 0 or more." : "."));
    }
    return number;
  }

  private double number(String key, int label, int power) {
    return number(setting(key, label), 0) / units.toSi(power);
  }

  /** Whether a label has none of the three moduli, and so gets the usual one. */
  boolean isUnset(int label) {
    return !setting("tension", label).isGiven()
        && !setting("stretch", label).isGiven()
        && !setting("bending", label).isGiven();
  }

  double usualModulus() {
    return units.isCalibrated() ? USUAL_MODULUS : 1;
  }

  /** An outline that is given no modulus has a tension. A fibre would shrink, so it has stretch. */
  Elasticity of(int label, boolean fibre) {
    double usual = isUnset(label) ? usualModulus() / units.toSi(1) : 0;
    Setting curvature = setting("rest_curvature", label);
    return Elasticity.NONE
        .withTension(number("tension", label, 1) + (fibre ? 0 : usual))
        .withStretch(
            number("stretch", label, 1) + (fibre ? usual : 0), number("rest_length", label, 0))
        .withBending(
            number("bending", label, 3),
            curvature.is("drawn") ? Elasticity.AS_DRAWN : number(curvature, -Double.MAX_VALUE))
        .withTether(value(setting("tether", label)).times(1 / units.toSi(-1)))
        .withMass(number("mass", label, -1), 0);
  }

  /** With its mass on springs that are stiff beside everything else that acts on it. */
  static Elasticity sprung(Elasticity material, double cell, double gravity, double interval) {
    double own =
        (material.tension() + material.stretch() + material.bending() / (cell * cell))
            / (cell * cell);
    double rate = Math.max(gravity / (SAG * cell), Math.pow(SWING / interval, 2));
    return material.withMass(material.mass(), Math.max(own, material.mass() * rate));
  }

  /** Whether a fibre's {@code start} or {@code end} is held. */
  boolean isClamped(int label, String end) {
    Setting clamp = setting("clamp", label);
    if (!clamp.is("none") && !clamp.is("start") && !clamp.is("end") && !clamp.is("both")) {
      throw new BadInputException(clamp.name() + " must be none, start, end or both.");
    }
    return clamp.is(end) || clamp.is("both");
  }
}
