package org.immersed.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.immersed.input.Refusals.assertRefused;

import ij.ImagePlus;
import ij.io.FileSaver;
import java.nio.file.Path;
import java.util.Locale;
import org.immersed.elliptic.Condition;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
  private static final ValueContext CONTEXT = new ValueContext(Grid.ofPixels(8, 6), Job.SERIAL);

  @TempDir Path folder;

  private static Quantity value(String text) {
    return Values.parse("source", text, CONTEXT);
  }

  private static Condition wall(String text) {
    return Conditions.parse("wall", text, CONTEXT);
  }

  private String saved(ImagePlus image) {
    String path = folder.resolve("my map.tif").toString();
    new FileSaver(image).saveAsTiff(path);
    return "@" + path;
  }

  /** At x = 2, y = 3, z = 4 and t = 5. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1.5e-3; 0.0015; 0",
        "010; 10; 0",
        "x + y*z - t/2; 11.5; 0",
        "1 - x - y - z - t; -13; 0",
        "24/x/y; 4; 0",
        "-x^2; -4; 0",
        "-2^2; -4; 0",
        "10^-x; 0.01; 0",
        "x^y^2; 512; 0",
        "y**3 + 3*(x-1); 30; 0",
        "−X × PI; -6.283185307179586; 0",
        "(x<y) + (x>=y) + (x==2 && y!=2) + (x>9 || !0); 3; 0",
        "if(x>2, 1/0, 7); 7; 0",
        "min(x,y,1) + max(x,t) + hypot(y,z); 11; 0",
        "mod(-x,t) + t%y; 5; 0",
        "atan2(x,x) - atan(1) + sin(pi/x) + cos(0*x); 2; 0",
        "log(exp(y)) + log10(50*x) + sqrt(z) + abs(-t); 12; 0",
        "floor(y/x) + ceil(y/x) + round(y/x) + sign(-x); 4; 0",
        "erf(x/2); 0.8427007929497149; 0",
        "-4+0.5i; -4; 0.5",
        "i^2; -1; 0",
        "(x+i*y)*(x-i*y); 13; 0",
        "exp(i*pi/x); 0; 1",
        "sqrt(-z+0*i); 0; 2",
        "abs(y+z*i) + conj(t*i); 5; -5"
      })
  void evaluates(String text, double real, double imaginary) {
    Quantity quantity = value(text).atTime(5);
    assertThat(quantity.real(2, 3, 4)).isCloseTo(real, within(1e-13));
    assertThat(quantity.imaginary(2, 3, 4)).isCloseTo(imaginary, within(1e-13));
  }

  @Test
  void knowsWhatAFormulaDependsOn() {
    assertThat(value("2*pi").isUniform()).isTrue();
    assertThat(value("1-1").isZero()).isTrue();
    assertThat(value("sin(t)").isUniform()).isTrue();
    assertThat(value("sin(t)").variesInTime()).isTrue();
    assertThat(value("y").isUniform()).isFalse();
    assertThat(value("abs(x+i)").isComplex()).isFalse();
    assertThat(value("x+i").isComplex()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1+sni(x); unknown name 'sni' at position 3",
        "2x; 'x' at position 2",
        "(x+1; ends too soon at position 5",
        "x+1); ')' at position 4",
        "0,5; decimals with a point",
        "sin(1,5); sin takes 1 value",
        "1<x<2; &&",
        "x=1; ==",
        "2*@map.tif; stands alone",
        "1/0; not a finite number",
        "1e999; not a finite number",
        "NaN; missing value",
        "#N/A; missing value",
        "exec(1); unknown name 'exec'",
        "@nowhere.tif; no file"
      })
  void namesTheMistake(String text, String message) {
    assertRefused(() -> value(text), "source: ", message);
  }

  @Test
  void takesFormulasUpToTheLimitsAndNoFurther() {
    assertThat(value("x" + "+x".repeat(4999)).real(1, 0, 0)).isEqualTo(5000);
    assertThat(value("abs(".repeat(200) + "x" + ")".repeat(200)).real(-1, 0, 0)).isEqualTo(1);
    assertRefused(() -> value("x" + "+x".repeat(5000)), "10,000 characters");
    assertRefused(() -> value("(".repeat(201) + "x" + ")".repeat(201)), "200 levels");
    assertRefused(() -> value("-".repeat(9000) + "x"), "200 levels");
    assertRefused(() -> value("x" + "^x".repeat(4000)), "200 levels");
  }

  @Test
  void aFormulaMayEndJustBeyondAWallButNoSooner() {
    assertThat(value("sqrt(4-x)").real(4.4, 0, 0)).isBetween(0.0, 0.5);
    assertRefused(() -> value("sqrt(4-x)").real(7, 1, 0), "not a number", "x=7, y=1");
    assertRefused(() -> value("1/x").real(0, 1, 0), "infinite");
  }

  @Test
  void ignoresTheLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      assertThat(value("0.5*SIN(PI/2)").real(0, 0, 0)).isEqualTo(0.5);
      assertThat(wall("PERIODIC")).isSameAs(Condition.PERIODIC);
      assertThat(Words.percent(0.125) + Words.number(0.5)).isEqualTo("12.50 %0.5");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void anImageIsLinearBetweenCentresAndConstantBeyond() {
    Quantity map = value(saved(Reading.image(8, 6, 1, (x, y, z) -> x * y)));
    assertThat(map.real(2.25, 3.75, 0)).isEqualTo(2.25 * 3.75);
    assertThat(map.real(-5, 99, 0)).isEqualTo(0.5 * 5.5);
    assertRefused(() -> value(saved(Reading.image(8, 7, 1, (x, y, z) -> 1))), "8 x 7", "same size");
  }

  @Test
  void anEarlierResultServesBeyondItsRegion() {
    Quantity map = value(saved(Reading.image(8, 6, 1, (x, y, z) -> x < 4 ? y : Double.NaN)));
    assertThat(map.real(6.5, 2.5, 0)).isEqualTo(2.5);
  }

  @Test
  void anImageHasFramesAndChannels() {
    ImagePlus image = Reading.image(8, 6, 4, (x, y, z) -> Math.ceil(z));
    image.setDimensions(2, 1, 2);
    image.getCalibration().frameInterval = 10;
    String name = saved(image);
    assertRefused(() -> value(name), "2 channels", "#1");
    assertThat(value(name + "#2").atTime(2.5).real(1, 1, 0)).isEqualTo(2.5);
    image.getStack().setSliceLabel("real", 1);
    image.getStack().setSliceLabel("imaginary", 2);
    assertThat(value(saved(image)).atTime(99).imaginary(1, 1, 0)).isEqualTo(4);
  }

  @Test
  void readsEveryCondition() {
    assertThat(wall("sealed")).isSameAs(Condition.SEALED);
    assertThat(wall(" Open ")).isSameAs(Condition.OPEN);
    assertThat(wall("continuous")).isSameAs(Condition.CONTINUOUS);
    assertThat(wall("value:2*x").value().real(3, 0, 0)).isEqualTo(6);
    assertThat(wall("Flux: -1").flux().real(0, 0, 0)).isEqualTo(-1);
    assertThat(wall("membrane:0.1").transfer().real(0, 0, 0)).isEqualTo(0.1);
    Condition robin = wall("robin:max(1,2),3");
    assertThat(robin.transfer().real(0, 0, 0)).isEqualTo(2);
    assertThat(robin.value().real(0, 0, 0)).isEqualTo(3);
    Condition jump = wall("jump:4,i");
    assertThat(jump.value().real(0, 0, 0)).isEqualTo(4);
    assertThat(jump.flux().imaginary(0, 0, 0)).isEqualTo(1);
  }

  @Test
  void refusesOtherConditions() {
    assertRefused(() -> wall("dirichlet:0"), "wall: ", "value:V");
    assertRefused(() -> wall("0"), "value:V");
    assertRefused(() -> wall("value:"), "empty");
    assertRefused(() -> wall("robin:0,5,1"), "two values, not 3");
  }
}
