package org.immersed.command.option;

import ij.ImagePlus;
import java.io.File;
import java.util.Optional;
import org.immersed.input.Images;

/**
 * The value of an image key: a file, a folder of slices, an open image's title, or the image
 * itself. SciJava converts each of these through the matching constructor.
 */
public final class ImageRef {
  private final String name;
  private ImagePlus image;

  public ImageRef(String fileFolderOrTitle) {
    name = fileFolderOrTitle;
  }

  public ImageRef(File file) {
    this(file.getPath());
  }

  public ImageRef(ImagePlus image) {
    this(image.getTitle());
    this.image = image;
  }

  /** The image, which is read at the first call. It may be the user's own: do not change it. */
  public synchronized ImagePlus open() {
    if (image == null) {
      image = Images.open(name);
    }
    return image;
  }

  /** The image, if it is in memory already. */
  synchronized Optional<ImagePlus> opened() {
    return Optional.ofNullable(image);
  }

  @Override
  public String toString() {
    return name;
  }
}
