package org.immersed.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.immersed.grid.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
  @TempDir Path folder;

  @Test
  void aFailedWriteLeavesEarlierResultsWhole() throws IOException {
    Files.writeString(folder.resolve("summary.csv"), "earlier");
    Result result = new Result().addTable(new Table("summary").addRow().set("max", 1));
    result.addFile(
        "mesh.ply",
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("No space left on device");
        });
    assertThatThrownBy(() -> OutputFolder.claim(folder, true, List.of()).write(result, Job.SERIAL))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContainingAll("mesh.ply", "No space");
    assertThat(folder.toFile().list()).containsExactly("summary.csv");
    assertThat(folder.resolve("summary.csv")).hasContent("earlier");
  }
}
