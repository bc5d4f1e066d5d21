package org.immersed.input;

/** A unit of length under one spelling. An image in pixels or an unknown unit is uncalibrated. */
public final class LengthUnit {
  public static final LengthUnit PIXEL = new LengthUnit("pixel", Double.NaN);
  static final LengthUnit INCH = new LengthUnit("inch", 0.0254);

  private final String name;
  private final double metres;

  private LengthUnit(String name, double metres) {
    this.name = name;
    this.metres = metres;
  }

  /** Understands the usual spellings, and keeps any other as an uncalibrated unit. */
  public static LengthUnit named(String spelling) {
    String word =
        Words.lower(spelling)
            .replaceAll("\\\\u00b5|\\\\u03bc|µ|μ", "u")
            .replace("\\u00c5", "å")
            .replace("meter", "metre")
            .replaceAll("(?<=...)s$", "");
    switch (word) {
      case "":
      case "px":
      case "pixel":
      case "voxel":
        return PIXEL;
      case "pm":
      case "picometre":
        return new LengthUnit("pm", 1e-12);
      case "å":
      case "angstrom":
        return new LengthUnit("angstrom", 1e-10);
      case "nm":
      case "nanometre":
        return new LengthUnit("nm", 1e-9);
      case "um":
      case "micron":
      case "micrometre":
        return new LengthUnit("um", 1e-6);
      case "mm":
      case "millimetre":
        return new LengthUnit("mm", 1e-3);
      case "cm":
      case "centimetre":
        return new LengthUnit("cm", 1e-2);
      case "m":
      case "metre":
        return new LengthUnit("m", 1);
      case "km":
      case "kilometre":
        return new LengthUnit("km", 1e3);
      case "in":
      case "inch":
      case "inche":
        return INCH;
      default:
        return new LengthUnit(spelling.trim(), Double.NaN);
    }
  }

  /** The spelling for tables, such as {@code um} or {@code pixel}. */
  public String name() {
    return name;
  }

  public boolean isCalibrated() {
    return !Double.isNaN(metres);
  }

  /** Metres per unit; 1 when uncalibrated, where every quantity is a plain number. */
  public double metres() {
    return isCalibrated() ? metres : 1;
  }

  @Override
  public String toString() {
    return name;
  }
}
