package org.immersed.output;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.process.LUT;
import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.immersed.grid.BadInputException;

/**
 * Stacks that several processes write, as a folder for each with a TIFF for each slice. The slices
 * go into hidden folders, and take their places once all are whole.
 */
public final class SliceFolders implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final String SLICE = "slice\\d{5,}\\.tif";

  private final String output;
  private final String[] names;

  /** Refuses to lose anything but earlier slices, and those only with {@code overwrite}. */
  public SliceFolders(Path output, List<String> names, boolean overwrite) {
    this.output = output.toAbsolutePath().toString();
    this.names = names.toArray(new String[0]);
    for (String name : names) {
      Path folder = output.resolve(name);
      if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
        String[] held = folder.toFile().list();
        if (held == null || !Arrays.stream(held).allMatch(file -> file.matches(SLICE))) {
          throw new BadInputException(
              folder + " is in the way of the result's slices. Choose another output.");
        } else if (!overwrite) {
          throw new BadInputException(
              output
                  + " already holds "
                  + name
                  + ". Choose another output, or set overwrite=true.");
        }
      }
    }
  }

  /** A hidden folder in the output, which a later run removes if this one is killed. */
  public Path draft(String name) {
    return OutputFolder.draft(Paths.get(output), name);
  }

  /** Makes the hidden folders, and removes those of a run that was killed. */
  public void begin() {
    abandon();
    try {
      for (String name : names) {
        Files.createDirectories(draft(name));
      }
    } catch (IOException failure) {
      throw OutputFolder.cannotWrite("the slices", Paths.get(output), failure);
    }
  }

  /** For a worker: refuses to go on unless it sees the hidden folders. */
  public void requireShared() {
    OutputFolder.requireShared(draft(names[0]));
  }

  /** Writes a slab of a stack. Doing so again does no harm. */
  public void write(String name, ImagePlus slab, int firstSlice) {
    requireShared();
    int channels = slab.getNChannels();
    LUT[] luts = slab.getLuts();
    for (int slice = 0; slice < slab.getNSlices(); slice++) {
      ImageStack planes = new ImageStack(slab.getWidth(), slab.getHeight());
      for (int index = slice * channels + 1; index <= (slice + 1) * channels; index++) {
        planes.addSlice(slab.getStack().getSliceLabel(index), slab.getStack().getPixels(index));
      }
      ImagePlus image = new ImagePlus(name, planes);
      image.setDimensions(channels, 1, 1);
      if (channels > 1) {
        CompositeImage composite = new CompositeImage(image, IJ.COLOR);
        composite.setLuts(luts);
        image = composite;
      } else {
        image.getProcessor().setLut(luts[0]);
      }
      image.setCalibration(slab.getCalibration());
      image.getCalibration().zOrigin -= slice;
      ImagePlus whole = image;
      String file = String.format(Locale.ROOT, "slice%05d.tif", firstSlice + slice + 1);
      OutputFolder.replace(draft(name).resolve(file), "", out -> ImageJFiles.slice(whole, out));
    }
  }

  /** Puts the folders in their places. */
  public void finish() {
    try {
      for (String name : names) {
        Path folder = Paths.get(output, name);
        File[] earlier = folder.toFile().listFiles(file -> file.getName().matches(SLICE));
        for (File slice : earlier == null ? new File[0] : earlier) {
          Files.delete(slice.toPath());
        }
        Files.deleteIfExists(folder);
        Files.move(draft(name), folder, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException failure) {
      throw OutputFolder.cannotWrite("the slices", Paths.get(output), failure);
    }
  }

  /** Removes whatever is still hidden. */
  public void abandon() {
    OutputFolder.removeDrafts(Paths.get(output));
  }
}
