package org.immersed.input;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.measure.Calibration;
import ij.process.FloatPolygon;
import ij.process.ImageProcessor;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.TreeMap;
import org.immersed.grid.BadInputException;

/**
 * Digests of what keys name, by which a checkpoint knows its input wherever that now lies.
 * Checkpoints store them, so what goes into one never changes.
 */
public final class Fingerprint {
  /** What stands in place of a name begins with this. */
  public static final String MARK = "sha256:";

  private final MessageDigest digest;

  private Fingerprint() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  /** Of the pixels and the calibration. */
  public static String ofImage(ImagePlus image) {
    Fingerprint print = new Fingerprint();
    Calibration scale = image.getCalibration();
    Arrays.stream(image.getDimensions()).forEach(print::addNumbers);
    print.addNumbers(scale.pixelWidth, scale.pixelHeight, scale.pixelDepth, scale.frameInterval);
    print.addNumbers(scale.xOrigin, scale.yOrigin, scale.zOrigin);
    print.addText(scale.getUnit());
    ByteBuffer row = ByteBuffer.allocate(Integer.BYTES * image.getWidth());
    for (int plane = 1; plane <= image.getStackSize(); plane++) {
      ImageProcessor pixels = image.getStack().getProcessor(plane);
      for (int y = 0; y < image.getHeight(); y++) {
        for (int x = 0; x < image.getWidth(); x++) {
          row.putInt(Integer.BYTES * x, pixels.get(x, y));
        }
        print.digest.update(row.array());
      }
    }
    return print.finish();
  }

  /** Of a file's bytes, or those of the files in a folder. */
  public static String ofFile(File file) {
    Fingerprint print = new Fingerprint();
    File[] files = file.isDirectory() ? file.listFiles(File::isFile) : new File[] {file};
    byte[] block = new byte[1 << 16];
    for (File each :
        files == null ? new File[0] : Arrays.stream(files).sorted().toArray(File[]::new)) {
      try (InputStream in = Files.newInputStream(each.toPath())) {
        for (int read = in.read(block); read >= 0; read = in.read(block)) {
          print.digest.update(block, 0, read);
        }
      } catch (IOException failure) {
        throw new BadInputException("Cannot read " + each + ". Check its permissions.", failure);
      }
    }
    return print.finish();
  }

  /** Of what the key {@code rois} names. */
  public static String ofRois(String name, ImagePlus image) {
    Fingerprint print = new Fingerprint();
    for (Roi roi : RoiFiles.read(name, image)) {
      FloatPolygon corners = roi.getFloatPolygon();
      print.addNumbers(roi.getType(), roi.getPosition(), roi.getZPosition(), roi.getTPosition());
      for (int corner = 0; corner < corners.npoints; corner++) {
        print.addNumbers(corners.xpoints[corner], corners.ypoints[corner]);
      }
    }
    return print.finish();
  }

  /** Of a file or an open table with a label column. */
  public static String ofProperties(String fileOrTitle) {
    Fingerprint print = new Fingerprint();
    PropertyTable table = PropertyTable.read(fileOrTitle);
    table.labels().stream()
        .sorted()
        .forEach(label -> print.addText(label + "" + new TreeMap<>(table.row(label))));
    return print.finish();
  }

  /** A value or condition, with each {@code @NAME} replaced. A name may hold commas. */
  public static String inText(String text) {
    int start = text.indexOf('@') + 1;
    for (int end = text.length(); start > 0 && end > start; end = text.lastIndexOf(',', end - 1)) {
      try {
        String print = ofImage(Images.open(text.substring(start, end).trim()));
        return text.substring(0, start) + print + inText(text.substring(end));
      } catch (BadInputException noSuchImage) {
        continue;
      }
    }
    return text;
  }

  private void addNumbers(double... numbers) {
    for (double number : numbers) {
      digest.update(ByteBuffer.allocate(Double.BYTES).putDouble(number).array());
    }
  }

  private void addText(String text) {
    digest.update(text.getBytes(StandardCharsets.UTF_8));
  }

  private String finish() {
    return MARK + new BigInteger(1, digest.digest()).toString(16);
  }
}
