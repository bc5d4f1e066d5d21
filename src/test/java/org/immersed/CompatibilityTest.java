package org.immersed;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.immersed.cli.Launch;
import org.immersed.measure.ReleasedNames;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What users wrote against a release keeps working. A stored run.json is in {@code
 * CommandLineTest}, and a stored checkpoint in {@code CheckpointTest}.
 */
class CompatibilityTest {
  @TempDir Path folder;

  @Test
  void noNameDisappearsAndEachIsListed() throws Exception {
    ReleasedNames listed = ReleasedNames.listed();
    ReleasedNames today = ReleasedNames.today(folder);
    assertThat(listed.absentFrom(today)).as("released names that are gone").isEmpty();
    assertThat(today.absentFrom(listed))
        .as("new names; src/measure/run ReleasedNames lists them")
        .isEmpty();
  }

  @Test
  void aStoredMacroStillRuns() throws Exception {
    String macro = ReleasedNames.FOLDER.resolve("Every_Command.ijm").toString();
    assertThat(Launch.apart("macro", macro, folder.toString()).succeeded().out())
        .contains("as expected");
  }
}
