package org.immersed.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.immersed.cli.Launch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreviewTest {
  private static final int YELLOW = 0xFDE725;

  @Test
  void aMachineWithoutFontsStillGetsItsPicture(@TempDir Path folder) throws Exception {
    Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig></fontconfig>");
    ProcessBuilder run =
        Launch.process("field", "input=sample-images/disc.tif", "source=1", "output=" + folder);
    run.command().add(1, "-Duser.home=" + folder);
    run.environment().put("FONTCONFIG_FILE", noFonts.toString());
    Launch.of(run).succeeded();
    BufferedImage picture = ImageIO.read(folder.resolve("preview.png").toFile());
    int[] pixels =
        picture.getRGB(0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth());
    assertThat(Arrays.stream(pixels).map(rgb -> rgb & 0xFFFFFF).distinct().toArray())
        .hasSizeGreaterThan(200)
        .contains(YELLOW);
  }

  @Test
  void onlyASignedFieldDivergesAndSpikesDoNotSetTheRange() {
    float[] values = new float[1000];
    for (int n = 0; n < values.length; n++) {
      values[n] = n % 3 == 0 ? Float.NaN : n / 1000f;
    }
    values[1] = 100;
    ColourScale positive = ColourScale.of(List.of(values));
    assertThat(positive.high()).isBetween(0.9, 1.0);
    assertThat(positive.rgb(1)).isEqualTo(YELLOW);
    ColourScale signed = ColourScale.of(List.of(new float[] {-1, 0, 4}));
    assertThat(signed.low()).isEqualTo(-4);
    assertThat(signed.rgb(0)).isEqualTo(0xDDDDDD);
  }
}
