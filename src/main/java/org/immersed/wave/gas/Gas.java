package org.immersed.wave.gas;

/** An ideal gas of constant viscosity and conductivity. */
public final class Gas {
  /** Values in a cell. */
  static final int PARTS = 4;

  /** The place of θ among the primitive values, and of E among the conserved ones. */
  static final int HEAT = 3;

  final double gamma;
  final double viscosity;

  /** The flux of heat is this times −∇θ. */
  final double conductivity;

  private final double overGamma;

  /** 1 / (γ − 1): the internal energy for each unit of mass and θ. */
  private final double capacity;

  private final double splitEnergy;

  /** {@code gamma} is the ratio of the specific heats. A viscosity of 0 gives Euler's equations. */
  public Gas(double gamma, double viscosity, double prandtl) {
    this.gamma = gamma;
    this.viscosity = viscosity;
    overGamma = 1 / gamma;
    capacity = 1 / (gamma - 1);
    splitEnergy = 0.5 / (gamma * gamma - 1);
    conductivity = viscosity * gamma * capacity / prandtl;
  }

  public boolean isViscous() {
    return viscosity > 0;
  }

  /** The speed of sound. */
  public double sound(double theta) {
    return Math.sqrt(gamma * theta);
  }

  /** The larger of the diffusivities of momentum and heat, times the density. */
  double diffusion() {
    return Math.max(4 * viscosity / 3, conductivity / capacity);
  }

  /** From the primitive values at one place to the conserved ones at the same. */
  void conserve(double[] primitive, double[] conserved, int at) {
    double density = primitive[at];
    double u = primitive[at + 1];
    double v = primitive[at + 2];
    conserved[at] = density;
    conserved[at + 1] = density * u;
    conserved[at + 2] = density * v;
    conserved[at + HEAT] = density * (capacity * primitive[at + HEAT] + (u * u + v * v) / 2);
  }

  /** Turns conserved values into primitive ones, in place. */
  void toPrimitive(double[] values, int from, int to) {
    for (int at = from; at < to; at += PARTS) {
      double volume = 1 / values[at];
      double u = values[at + 1] * volume;
      double v = values[at + 2] * volume;
      values[at + 1] = u;
      values[at + 2] = v;
      values[at + HEAT] = (gamma - 1) * (values[at + HEAT] * volume - (u * u + v * v) / 2);
    }
  }

  /** Van Leer's forward and backward fluxes along an axis, which add up to Euler's. */
  void split(double[] primitive, int from, int to, int axis, double[] forward, double[] backward) {
    for (int at = from; at < to; at += PARTS) {
      double density = primitive[at];
      double u = primitive[at + 1 + axis];
      double v = primitive[at + 2 - axis];
      double theta = primitive[at + HEAT];
      double c = sound(theta);
      double mass = density * u;
      double push = mass * u + density * theta;
      double energy = mass * (gamma * capacity * theta + (u * u + v * v) / 2);
      double massOn = 0;
      double pushOn = 0;
      double energyOn = 0;
      if (u >= c) {
        massOn = mass;
        pushOn = push;
        energyOn = energy;
      } else if (u > -c) {
        double speed = (gamma - 1) * u + 2 * c;
        massOn = density * (u + c) * (u + c) / (4 * c);
        pushOn = massOn * speed * overGamma;
        energyOn = massOn * (speed * speed * splitEnergy + v * v / 2);
      }
      forward[at] = massOn;
      forward[at + 1 + axis] = pushOn;
      forward[at + 2 - axis] = massOn * v;
      forward[at + HEAT] = energyOn;
      backward[at] = mass - massOn;
      backward[at + 1 + axis] = push - pushOn;
      backward[at + 2 - axis] = (mass - massOn) * v;
      backward[at + HEAT] = energy - energyOn;
    }
  }

  /** Adds half of the flux of friction and heat along an axis to each split flux. */
  void addViscous(
      double[] primitive,
      double[] along,
      double[] across,
      int from,
      int to,
      int axis,
      double[] forward,
      double[] backward) {
    int own = 1 + axis;
    int other = 2 - axis;
    for (int at = from; at < to; at += PARTS) {
      double normal = normalStress(along[at + own], across[at + other]) / 2;
      double shear = viscosity * (along[at + other] + across[at + own]) / 2;
      double work = primitive[at + own] * normal + primitive[at + other] * shear;
      double energy = work + conductivity * along[at + HEAT] / 2;
      forward[at + own] -= normal;
      forward[at + other] -= shear;
      forward[at + HEAT] -= energy;
      backward[at + own] -= normal;
      backward[at + other] -= shear;
      backward[at + HEAT] -= energy;
    }
  }

  /**
   * From the rates of stretching along its own axis and along the other, with no bulk viscosity.
   */
  double normalStress(double own, double other) {
    return viscosity * (2.0 / 3) * (2 * own - other);
  }
}
