package org.immersed.input;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.io.RoiDecoder;
import ij.plugin.frame.RoiManager;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.immersed.grid.BadInputException;

/** Fetches the ROIs that the key {@code rois} names. They may be the user's own: change none. */
final class RoiFiles {
  private static final int MEGABYTES = 200;

  private RoiFiles() {}

  /** At least one ROI. {@code image} may be null. */
  static List<Roi> read(String name, ImagePlus image) {
    switch (Words.lower(name)) {
      case "selection":
        Roi selection = image == null ? null : image.getRoi();
        return some(
            selection == null ? null : new Roi[] {selection}, "there is no selection. Draw one");
      case "overlay":
        boolean none = image == null || image.getOverlay() == null;
        return some(none ? null : image.getOverlay().toArray(), "there is no overlay. Add one");
      case "manager":
        RoiManager manager = RoiManager.getRawInstance();
        return some(
            manager == null ? null : manager.getRoisAsArray(),
            "the ROI Manager is closed or empty. Add ROIs");
      default:
        return some(
            file(name).toArray(new Roi[0]), Words.quoted(name) + " holds no ROI. Save them again");
    }
  }

  private static List<Roi> some(Roi[] rois, String otherwise) {
    if (rois == null || rois.length == 0) {
      throw new BadInputException("rois: " + otherwise + ", or name a .roi or .zip file.");
    }
    return Arrays.asList(rois);
  }

  private static List<Roi> file(String name) {
    Path path = UserFiles.find(name);
    if (path == null) {
      throw new BadInputException(
          "rois: there is no file "
              + Words.quoted(name)
              + ". Give a .roi or .zip file, selection, overlay or manager.");
    }
    byte[] bytes = UserFiles.read(path, MEGABYTES);
    try {
      boolean zip = bytes[0] == 'P' && bytes[1] == 'K';
      return zip
          ? archive(path)
          : Collections.singletonList(decode(bytes, path.getFileName().toString()));
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // ImageJ's decoder meets damage as whatever exception a wrong offset happens to cause.
      throw new BadInputException(
          "rois: "
              + Words.quoted(name)
              + " is damaged or is not an ImageJ ROI file. Save it again from the ROI Manager.",
          e);
    }
  }

  private static List<Roi> archive(Path path) throws IOException {
    List<Roi> rois = new ArrayList<>();
    long total = 0;
    // Names that are not marked as UTF-8 are in some old code page, which must not fail.
    try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String name = entry.getName().substring(entry.getName().lastIndexOf('/') + 1);
        if (Words.lower(name).endsWith(".roi") && !name.startsWith("._")) {
          total += entry.getSize();
          if (total > MEGABYTES * 1_000_000L) {
            throw new BadInputException(
                "rois: the ROIs take more than " + MEGABYTES + " MB. Give a label image.");
          }
          byte[] bytes = new byte[(int) entry.getSize()];
          try (DataInputStream stream = new DataInputStream(zip.getInputStream(entry))) {
            stream.readFully(bytes);
          }
          rois.add(decode(bytes, name));
        }
      }
    }
    return rois;
  }

  private static Roi decode(byte[] bytes, String fileName) throws IOException {
    // The decoder allocates what the header announces, so the counts are checked first.
    ByteBuffer header = ByteBuffer.wrap(bytes);
    long second = header.getInt(RoiDecoder.HEADER2_OFFSET);
    boolean hasPoints =
        !Arrays.asList(1, 2, 3).contains((int) header.get(RoiDecoder.TYPE))
            || second > 0 && number(header, second + RoiDecoder.COUNTERS_OFFSET) != 0;
    boolean longCount = hasPoints && header.getShort(RoiDecoder.N_COORDINATES) == 0;
    // A text's font name and its characters are counted just after the header of 64 bytes.
    boolean text = header.getShort(RoiDecoder.SUBTYPE) == RoiDecoder.TEXT;
    if (text && Math.max(number(header, 72), number(header, 76)) > bytes.length
        || longCount && number(header, RoiDecoder.SIZE) > bytes.length
        || number(header, RoiDecoder.SHAPE_ROI_SIZE) > bytes.length
        || second > 0 && number(header, second + RoiDecoder.NAME_LENGTH) > bytes.length
        || second > 0 && number(header, second + RoiDecoder.ROI_PROPS_LENGTH) > bytes.length) {
      throw new IOException("A count is beyond the file's end");
    }
    Roi roi = new RoiDecoder(bytes, fileName).getRoi();
    roi.setName(Words.trimmed(roi.getName()).replaceFirst("(?i)\\.roi$", ""));
    return roi;
  }

  /** 0 beyond the file's end. */
  private static int number(ByteBuffer file, long at) {
    return at + Integer.BYTES <= file.limit() ? file.getInt((int) at) : 0;
  }
}
