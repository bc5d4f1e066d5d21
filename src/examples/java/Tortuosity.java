import ij.IJ;
import java.util.Locale;
import org.immersed.api.Conduction;
import org.immersed.api.Region;
import org.immersed.api.Results;
import org.immersed.api.Shapes;

/** Prints how much the objects of an image hinder diffusion round them, along x. */
public final class Tortuosity {
  private Tortuosity() {}

  public static void main(String[] arguments) {
    Shapes objects = Shapes.of(IJ.openImage(arguments[0]));
    Results results = new Conduction(objects).region(Region.OUTSIDE).along('x').run();
    results.warnings().forEach(System.err::println);
    System.out.printf(Locale.ROOT, "tortuosity %.3f%n", results.summary("tortuosity"));
  }
}
