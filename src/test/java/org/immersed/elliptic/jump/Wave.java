package org.immersed.elliptic.jump;

import org.apache.commons.math3.complex.Complex;
import org.immersed.elliptic.Condition;
import org.immersed.elliptic.Material;
import org.immersed.grid.Quantity;
import org.immersed.grid.SpatialFunction;

/** A manufactured field, sin(k · x + phase), and the data that make it a solution. */
record Wave(
    double kx, double ky, double kz, double phase, double conductivity, Complex absorption) {
  double at(double x, double y, double z) {
    return Math.sin(kx * x + ky * y + kz * z + phase);
  }

  Material material() {
    Complex factor = absorption.add(conductivity * (kx * kx + ky * ky + kz * kz));
    SpatialFunction real = (x, y, z) -> factor.getReal() * at(x, y, z);
    return new Material(
        Quantity.of(conductivity),
        Quantity.of(absorption.getReal(), absorption.getImaginary()),
        factor.getImaginary() == 0
            ? Quantity.of(real)
            : Quantity.of(real, (x, y, z) -> factor.getImaginary() * at(x, y, z)));
  }

  /** Conductivity times the slope in the direction in which {@code level} rises. */
  SpatialFunction flux(SpatialFunction level) {
    return (x, y, z) -> {
      double nx = level.at(x + 1e-5, y, z) - level.at(x - 1e-5, y, z);
      double ny = level.at(x, y + 1e-5, z) - level.at(x, y - 1e-5, z);
      double nz = level.at(x, y, z + 1e-5) - level.at(x, y, z - 1e-5);
      double along = (kx * nx + ky * ny + kz * nz) / Math.sqrt(nx * nx + ny * ny + nz * nz);
      return conductivity * along * Math.cos(kx * x + ky * y + kz * z + phase);
    };
  }

  Condition value() {
    return Condition.value(Quantity.of(this::at));
  }

  /** {@code level} rises out of the solved region. */
  Condition inflow(SpatialFunction level) {
    return Condition.flux(Quantity.of(flux(level)));
  }

  Condition robin(double transfer, SpatialFunction level) {
    SpatialFunction flux = flux(level);
    return Condition.robin(
        Quantity.of(transfer), Quantity.of((x, y, z) -> at(x, y, z) + flux.at(x, y, z) / transfer));
  }

  /** From this field inside to another outside. */
  Condition jumpTo(Wave outside, SpatialFunction level) {
    return Condition.jump(
        Quantity.of((x, y, z) -> outside.at(x, y, z) - at(x, y, z)),
        Quantity.of((x, y, z) -> flux(level).at(x, y, z) - outside.flux(level).at(x, y, z)));
  }
}
