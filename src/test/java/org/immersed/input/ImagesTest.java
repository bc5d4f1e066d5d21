package org.immersed.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.immersed.input.Refusals.assertRefused;

import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.OvalRoi;
import ij.gui.Overlay;
import ij.io.FileSaver;
import ij.macro.Interpreter;
import ij.measure.Calibration;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.FileImageOutputStream;
import javax.imageio.stream.ImageOutputStream;
import org.immersed.grid.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImagesTest {
  private static final Path FIXTURES = Path.of("src/test/resources/org/immersed/input");

  @TempDir Path folder;

  private static ImagePlus fixture(String name) {
    return Images.open(FIXTURES.resolve(name).toString());
  }

  @ParameterizedTest
  @CsvSource({
    "predictor16.tif, 300, 1, 2, 1",
    "tiled-big-endian.tif, 1, 1, 2, 1",
    "bigtiff.tif, 1, 1, 2, 1",
    "uint32.tif, 100000, 1, 2, 1",
    "int64.tif, 1, 1, 2, 1",
    "int16.tif, -1, 1, 2, 1",
    "float64.tif, 0.25, 1, 2, 1",
    "float16.tif, -0.25, 1, 2, 1",
    "interleaved.tif, 0.25, 2, 1, 1",
    "four-planes.tif, 1, 4, 1, 1",
    "array-4d.tif, 1, 1, 2, 6",
    "array-tyx.tif, 1, 1, 1, 2",
    "array-batch.tif, 1, 1, 2, 1",
    "predictor-float.tif, 0.25, 1, 2, 1",
    "one-directory.tif, 1, 1, 2, 1",
    "thumbnail.tif, 1, 1, 1, 1",
    "lzw.tif, 1, 1, 2, 1",
    "packbits.tif, 1, 1, 2, 1"
  })
  void readsTiffsOfOtherPrograms(String name, double factor, int channels, int slices, int frames) {
    ImagePlus image = fixture(name);
    assertThat(image.getDimensions()).containsExactly(20, 18, channels, slices, frames);
    for (int plane = 0; plane < image.getStackSize(); plane++) {
      for (int at = 0; at < 360; at++) {
        assertThat(image.getStack().getVoxel(at % 20, at / 20, plane) + 0)
            .isEqualTo(factor * (at % 20 + 3 * (at / 20) + 5 * plane) + 0);
      }
    }
  }

  /** Noise fills the table of codes many times; flat rows use each code as it is made. */
  @ParameterizedTest
  @ValueSource(strings = {"LZW", "PackBits"})
  void readsLongStripsFromJavasOwnEncoder(String compression) throws IOException {
    BufferedImage picture = new BufferedImage(3000, 24, BufferedImage.TYPE_BYTE_GRAY);
    byte[] pixels = ((DataBufferByte) picture.getRaster().getDataBuffer()).getData();
    new Random(1).nextBytes(pixels);
    Arrays.fill(pixels, 30_000, 50_000, (byte) 7);
    ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    settings.setCompressionType(compression);
    Path path = folder.resolve("noise.tif");
    try (ImageOutputStream out = new FileImageOutputStream(path.toFile())) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(picture, null, null), settings);
    }
    assertThat(Images.open(path.toString()).getProcessor().getPixels()).isEqualTo(pixels);
  }

  @Test
  void readsBlackOnATransparentGround() throws IOException {
    BufferedImage picture = new BufferedImage(3, 1, BufferedImage.TYPE_INT_ARGB);
    picture.setRGB(1, 0, 0xff000000);
    ImageIO.write(picture, "png", folder.resolve("drawn.png").toFile());
    assertThat(new Reading(Images.open(folder.resolve("drawn.png").toString())).labels())
        .containsExactly(0, 1, 0);
  }

  @Test
  void readsOneBitPixels() {
    ImagePlus image = fixture("bool.tif");
    assertThat(image.getProcessor().get(18, 4)).isZero();
    assertThat(image.getProcessor().get(19, 4)).isEqualTo(255);
  }

  @Test
  void readsOmeAxesAndUnits() {
    ImagePlus image = fixture("czyx.ome.tif");
    assertThat(image.getDimensions()).containsExactly(20, 18, 2, 6, 1);
    assertThat(image.getStack().getVoxel(0, 0, image.getStackIndex(2, 3, 1) - 1)).isEqualTo(5 * 8);
    Calibration calibration = image.getCalibration();
    assertThat(calibration.pixelWidth).isEqualTo(0.2);
    assertThat(calibration.pixelDepth + " " + calibration.getZUnit()).isEqualTo("900.0 nm");
  }

  @Test
  void refusesWhatItWouldMisread() {
    assertRefused(() -> fixture("jpeg.tif"), "compression", "Fiji");
    assertRefused(() -> fixture("huge-ids.tif"), "16777217", "Renumber");
  }

  @Test
  void keepsWhatImageJSaved() {
    ImagePlus image = Reading.image(9, 7, 12, (x, y, z) -> x * y * z);
    image.setDimensions(2, 3, 2);
    image.setOpenAsHyperStack(true);
    image.setOverlay(new Overlay(new OvalRoi(1, 1, 5, 4)));
    Calibration calibration = image.getCalibration();
    calibration.setUnit("µm");
    calibration.pixelWidth = 0.25;
    calibration.pixelHeight = 0.5;
    calibration.pixelDepth = 2;
    calibration.xOrigin = 3;
    calibration.frameInterval = 5;
    calibration.setTimeUnit("min");
    String path = folder.resolve("a [b] (c).tif").toString();
    new FileSaver(image).saveAsTiff(path);
    ImagePlus read = Images.open(path);
    assertThat(read.getDimensions()).containsExactly(9, 7, 2, 3, 2);
    assertThat(read.getStack().getPixels(11)).isEqualTo(image.getStack().getPixels(11));
    assertThat(read.getCalibration().toString()).isEqualTo(calibration.toString());
    assertThat(read.getCalibration().xOrigin).isEqualTo(3);
    assertThat(Scale.seconds(read.getCalibration(), 1)).isEqualTo(300);
    assertThat(read.getOverlay().size()).isEqualTo(1);
  }

  @Test
  void stacksAFolderInTheOrderOfItsNumbers() throws IOException {
    for (int number : new int[] {10, 2, 1}) {
      BufferedImage slice = new BufferedImage(3, 2, BufferedImage.TYPE_USHORT_GRAY);
      slice.getRaster().setSample(0, 0, 0, 1000 * number);
      ImageIO.write(slice, "png", folder.resolve("slice" + number + ".png").toFile());
    }
    Files.writeString(folder.resolve("notes.txt"), "scan 4");
    Files.writeString(folder.resolve("._slice1.png"), "left by macOS");
    ImagePlus image = Images.open(folder.toString());
    assertThat(image.getDimensions()).containsExactly(3, 2, 1, 3, 1);
    assertThat(image.getStack().getVoxels(0, 0, 0, 1, 1, 3, null))
        .containsExactly(1000, 2000, 10000);
    BufferedImage other = new BufferedImage(4, 2, BufferedImage.TYPE_USHORT_GRAY);
    ImageIO.write(other, "png", folder.resolve("slice11.png").toFile());
    assertRefused(() -> Images.open(folder.toString()), "slice11.png", "4 x 2", "3 x 2");
  }

  @Test
  void findsAnOpenImageByItsTitle() {
    ImagePlus image = Reading.image(2, 2, 1, (x, y, z) -> 1);
    image.setTitle("noyau [été] 1");
    Interpreter.batchMode = true;
    Interpreter.addBatchModeImage(image);
    try {
      assertThat(Images.open("noyau [été] 1")).isSameAs(image);
    } finally {
      Interpreter.removeBatchModeImage(image);
      Interpreter.batchMode = false;
      WindowManager.setTempCurrentImage(null);
    }
  }

  @Test
  void refusesMissingAndForeignFiles() throws IOException {
    assertRefused(() -> Images.open("nowhere.tif"), "no file", "nowhere.tif");
    assertRefused(() -> Images.open(folder.toString()), "holds no TIFF");
    for (String content : new String[] {"", "label,area\n1,2\n"}) {
      Path file = Files.writeString(folder.resolve("text.tif"), content);
      assertRefused(() -> Images.open(file.toString()), "text.tif", "is not a TIFF");
    }
  }

  /** Only a cut that loses no pixel and no tag in use may pass. */
  @ParameterizedTest
  @ValueSource(
      strings = {"tif", "png", "jpg", "gif", "bmp", "lzw.tif", "one-directory.tif", "int64.tif"})
  void neverMakesUpTheRestOfATruncatedFile(String kind) throws IOException {
    Path whole = kind.contains(".") ? FIXTURES.resolve(kind) : folder.resolve("whole." + kind);
    ImagePlus source = fixture("bigtiff.tif");
    if (kind.equals("tif")) {
      new FileSaver(source).saveAsTiff(whole.toString());
    } else if (!kind.contains(".")) {
      ImageIO.write(source.getProcessor().getBufferedImage(), kind, whole.toFile());
    }
    byte[] bytes = Files.readAllBytes(whole);
    float[] expected = voxels(Images.open(whole.toString()));
    for (int length = 1; length < bytes.length; length += 13) {
      Path cut = Files.write(folder.resolve("cut"), Arrays.copyOf(bytes, length));
      try {
        assertThat(voxels(Images.open(cut.toString()))).as("%d bytes", length).isEqualTo(expected);
      } catch (BadInputException refusal) {
        assertThat(refusal).hasMessageMatching(".*cut' is (truncated|not a TIFF).*");
      }
    }
  }

  private static float[] voxels(ImagePlus image) {
    return image.getStack().getVoxels(0, 0, 0, 20, 18, image.getStackSize(), null);
  }
}
