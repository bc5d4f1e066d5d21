package org.immersed.measure;

import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.immersed.cli.Launch;
import org.immersed.command.Commands;
import org.immersed.command.ImmersedCommand;
import org.immersed.command.batch.Experiment;
import org.immersed.grid.Job;
import org.immersed.grid.Monitor;

/** A batch of 200 images, two of them bad: unbroken, and killed halfway and run again. */
public final class BatchValidation {
  private static final int IMAGES = 200;

  private BatchValidation() {}

  public static void main(String[] arguments) throws Exception {
    Path folder = Files.createTempDirectory(Path.of("target"), "batch");
    Experiment.spoil(Experiment.discs(folder, IMAGES));
    Path whole = folder.resolve("whole");
    Path broken = folder.resolve("broken");
    ImmersedCommand unbroken = Commands.create("batch");
    unbroken
        .options()
        .setAll(List.of("command=field", "source=1", "inputs=" + folder, "output=" + whole));
    unbroken.execute(new Job(1, heapWatcher()));

    String[] words = {"batch", "command=field", "source=1", "inputs=" + folder, "output=" + broken};
    Process killed = Launch.process(words).start();
    try {
      Experiment.awaitRun(broken.resolve("disc" + IMAGES / 2), killed);
    } finally {
      killed.destroyForcibly().waitFor();
    }
    Launch again = Launch.here(words);
    System.out.println("After the kill:\n" + again.err() + "Exit status " + again.status());
    List<String> files = Experiment.listing(whole);
    System.out.println("The same names: " + files.equals(Experiment.listing(broken)));
    int compared = 0;
    int equal = 0;
    for (String file : files.stream().filter(name -> name.matches(".*\\.(tif|csv|png)")).toList()) {
      compared++;
      equal += Files.mismatch(whole.resolve(file), broken.resolve(file)) < 0 ? 1 : 0;
    }
    System.out.println("Equal stacks, tables and previews: " + equal + " of " + compared);
  }

  private static Monitor heapWatcher() {
    return new Monitor() {
      @Override
      public void progress(String stage, double fraction) {
        if (stage.matches("(20|100|199) of.*")) {
          System.gc();
          long used = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
          System.out.printf("Live heap after %s: %.2f MB%n", stage, used / 1e6);
        }
      }
    };
  }
}
