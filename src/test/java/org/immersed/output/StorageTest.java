package org.immersed.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.IJ;
import ij.ImagePlus;
import java.nio.file.Path;
import java.util.List;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StorageTest {
  @Test
  void framesOnDiskOpenAsAVirtualStackAndAreWrittenWhole(@TempDir Path folder) {
    Grid grid = Grid.ofPixels(7, 5, 3);
    Report report = new Report(new Layout(grid, "um", 4, 0.5, "s"), Storage.onDiskOf(folder, 0));
    for (int frame = 0; frame < 4; frame++) {
      int time = frame;
      report.stack("u").add("a", Field.of(grid, (x, y, z) -> x + 10 * z + 100 * time), Job.SERIAL);
      report.stack("u").add("b", Field.of(grid, (x, y, z) -> -y), Job.SERIAL);
      report.finishFrame();
    }
    Result result = report.toResult();
    assertThat(result.images().get("u").getStack().isVirtual()).isTrue();
    OutputFolder.claim(folder, false, List.of()).write(result, Job.SERIAL);
    for (ImagePlus image :
        List.of(result.images().get("u"), IJ.openImage(folder.resolve("u.tif").toString()))) {
      assertThat(image.getDimensions()).containsExactly(7, 5, 2, 3, 4);
      assertThat(image.getStack().getProcessor(image.getStackIndex(1, 3, 4)).getf(2, 1))
          .isEqualTo(327.5f);
      assertThat(image.getStack().getProcessor(image.getStackIndex(2, 1, 2)).getf(2, 1))
          .isEqualTo(-1.5f);
      assertThat(image.getStack().getSliceLabel(2)).isEqualTo("b");
    }
  }

  @Test
  void stacksTooLargeForTheDiskAreRefused(@TempDir Path folder) {
    assertThatThrownBy(() -> Storage.onDiskOf(folder, 1e18))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("fewer frames");
  }
}
