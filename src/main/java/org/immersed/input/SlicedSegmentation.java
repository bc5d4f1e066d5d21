package org.immersed.input;

import ij.ImagePlus;
import java.util.Map;
import org.immersed.geometry.Slices;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.input.mesh.MeshFile;

/**
 * A {@link Segmentation} of one volume that stays on disk. Making it reads every slice once, to
 * learn what the values mean; any process that sees the files can then read slices in that sense.
 */
public final class SlicedSegmentation implements Slices {
  private static final long serialVersionUID = 1L;

  private final Grid grid;
  private final String unit;
  private final String order;
  private final boolean[] periodic;
  private final PixelSource source;

  public SlicedSegmentation(String fileOrFolder, SegmentationOptions options, Job job) {
    options.check();
    if (options.usesRois() || MeshFile.isNamedAsOne(fileOrFolder)) {
      throw new BadInputException(
          "A run in slabs takes no ROIs and no mesh. Give a stack, or leave out master and slabs.");
    }
    ImagePlus image = SliceStack.open(fileOrFolder);
    StackAxes axes = StackAxes.of(image, options.axes());
    if (axes.slices() < 2 || axes.frames() > 1) {
      throw new BadInputException(
          "A run in slabs takes one 3D volume, and this input has "
              + (axes.frames() > 1 ? axes.frames() + " frames" : "one slice")
              + ". Give axes=xyz if its planes are slices, or leave out master and slabs.");
    }
    Scale scale = new Scale(image.getCalibration().copy(), options, axes, job.monitor());
    grid = scale.anyGrid(image.getWidth(), image.getHeight(), axes.slices());
    unit = scale.unit().name();
    order = options.axes();
    periodic = options.periodic();
    source = PixelKinds.source(image, axes, options, job);
  }

  @Override
  public Grid grid() {
    return grid;
  }

  public String unitName() {
    return unit;
  }

  /** The codes of colours, by label. */
  public Map<Integer, String> names() {
    return source.names();
  }

  /** What {@link Values} and {@link Conditions} read against. */
  public ValueContext context(Job job) {
    return new ValueContext(grid, LengthUnit.named(unit), order, 1, job);
  }

  @Override
  public boolean isPeriodic(int axis) {
    return periodic[axis];
  }

  @Override
  public boolean hasLevels() {
    return source instanceof LevelSource && ((LevelSource) source).hasLevels();
  }

  @Override
  public void readLabels(int slice, int[] into, int at) {
    source.readLabels(0, slice, into, at);
  }

  @Override
  public void readLevels(int slice, float[] into, int at) {
    ((LevelSource) source).readLevels(0, slice, into, at);
  }
}
