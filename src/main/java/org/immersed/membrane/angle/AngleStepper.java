package org.immersed.membrane.angle;

import org.immersed.flow.FaceField;
import org.immersed.grid.BadInputException;
import org.immersed.grid.State;
import org.immersed.membrane.force.Elasticity;
import org.immersed.membrane.scheme.Method;
import org.immersed.membrane.scheme.Motion;
import org.immersed.membrane.scheme.Spectra;
import org.immersed.membrane.scheme.Stepper;
import org.immersed.membrane.structure.Form;
import org.immersed.membrane.structure.Structure;

/** Steps closed curves under tension and stretch in s and θ. Any advection is explicit. */
public final class AngleStepper implements Stepper {
  private final Motion motion;
  private final Structure structure;
  private final Method method;
  private final Spectra spectra = new Spectra();

  /** The positions that the work space was made for. */
  private double[] known;

  /** C_V and C_U; 0 until the first step has found them. */
  private final double[] factors = new double[2];

  private Loops start;
  private Loops middle;
  private Loops end;
  private Stage stage;
  private IntegratingFactor factor;
  private FaceField carrying;

  public AngleStepper(Motion motion) {
    this.motion = motion;
    structure = motion.structure;
    method = motion.settings.method();
    for (int body = 0; body < structure.bodyCount(); body++) {
      Elasticity material = structure.elasticity(body);
      require(
          structure.form(body) == Form.LOOP && !structure.isNetwork(),
          "takes only closed outlines of a 2D image");
      require(
          material.bending() == 0 && material.mass() == 0 && material.tether().isZero(),
          "takes tension and stretch, but no bending, tether or mass");
    }
    require(method != Method.INTEGRATING_FACTOR || motion.fluid.isSteady(), "needs density=0");
  }

  private void require(boolean holds, String what) {
    if (!holds) {
      throw new BadInputException("method=" + method.key() + " " + what + ". Use method=auto.");
    }
  }

  @Override
  public double proposal() {
    return motion.accurateStep();
  }

  private void prepare() {
    known = structure.positions();
    start = new Loops(structure, spectra);
    middle = new Loops(structure, spectra);
    end = new Loops(structure, spectra);
    Frame frame = new Frame(motion, spectra);
    SmallScales scales =
        new SmallScales(
            structure,
            spectra,
            motion.flow.viscosity(),
            method == Method.STABLE ? motion::smoothing : wave -> 1);
    stage = new Stage(motion, frame, scales, factors);
    factor = new IntegratingFactor(motion, frame, scales, spectra);
  }

  @Override
  public boolean step(double step) {
    if (known != structure.positions()) {
      prepare();
    }
    start.read(known);
    FaceField velocity = motion.fluid.velocity();
    if (method == Method.INTEGRATING_FACTOR) {
      factor.take(start, step, end);
    } else if (method == Method.SECOND_ORDER) {
      stage.take(start, start, step / 2, velocity, middle);
      stage.take(start, middle, step / 2, midway(), end);
      end.combine(2, end, -1, start);
    } else {
      stage.take(start, start, step, velocity, end);
    }
    double[] points = end.write(motion.vector(1));
    motion.finish(points, points, method == Method.SECOND_ORDER, step);
    return true;
  }

  /** The velocity of the half step, where the next stage will not overwrite it. */
  private FaceField midway() {
    if (!motion.flow.hasAdvection()) {
      return motion.fluid.velocity();
    }
    if (carrying == null) {
      carrying = new FaceField(motion.flow.geometry());
    }
    carrying.copyFrom(motion.fluid.stage());
    return carrying;
  }

  @Override
  public void checkpoint(State state) {
    state.array("factors", factors);
  }

  @Override
  public Method method() {
    return method;
  }
}
