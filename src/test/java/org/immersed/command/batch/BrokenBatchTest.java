package org.immersed.command.batch;

import static org.assertj.core.api.Assertions.assertThat;

import ij.IJ;
import java.nio.file.Path;
import org.immersed.cli.Launch;
import org.immersed.command.Pictures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Batches whose process is killed, or is short of disk or of memory. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(300)
class BrokenBatchTest {
  @TempDir Path folder;

  private String[] words(String output) {
    return new String[] {
      "batch", "command=field", "source=1", "inputs=" + folder, "output=" + folder.resolve(output)
    };
  }

  @Test
  void aKilledBatchEndsWithTheTableOfAnUnbrokenOne() throws Exception {
    Experiment.spoil(Experiment.discs(folder, 24));
    Process killed = Launch.process(words("broken")).start();
    try {
      Experiment.awaitRun(folder.resolve("broken/disc12"), killed);
    } finally {
      killed.destroyForcibly().waitFor();
    }
    assertThat(folder.resolve("broken/summary.csv")).doesNotExist();
    Launch again = Launch.here(words("broken"));
    assertThat(again.err()).containsPattern("24, of which (\\d|1\\d) are finished");
    assertThat(again.status()).isEqualTo(1);
    assertThat(again.out()).hasLineCount(25).isEqualTo(Launch.here(words("whole")).out());
    assertThat(Experiment.differences(folder.resolve("broken"), folder.resolve("whole"))).isEmpty();
  }

  private void addLargeImage(String name, int side) {
    IJ.saveAsTiff(
        Pictures.bytes(
            Pictures.of(
                side,
                side,
                1,
                (x, y, z) -> Math.hypot(x - side / 2, y - side / 2) < 0.45 * side ? 1 : 0)),
        folder.resolve(name).toString());
  }

  @Test
  void aFullDiskStopsTheBatchAndKeepsWhatIsFinished() throws Exception {
    Experiment.discs(folder, 2);
    addLargeImage("large.tif", 300);
    Launch run = Launch.of(Experiment.shortOfDisk(Launch.process(words("out"))));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("Make room on the disk", "Finished runs are kept");
    assertThat(Experiment.listing(folder.resolve("out/large"))).containsExactly("", "batch.json");
    assertThat(Launch.here(words("out")).succeeded().err()).contains("3, of which 2 are finished");
  }

  @Test
  void runsThatFitOnlyOneAtATimeAllSucceed() throws Exception {
    for (int image = 0; image < 4; image++) {
      addLargeImage("large" + image + ".tif", 450);
    }
    ProcessBuilder tight = Launch.process(words("out"));
    tight.command().replaceAll(word -> word.startsWith("-Xmx") ? "-Xmx64m" : word);
    tight.command().add("parallel=4");
    assertThat(Launch.of(tight).succeeded().out()).hasLineCount(5);
  }
}
