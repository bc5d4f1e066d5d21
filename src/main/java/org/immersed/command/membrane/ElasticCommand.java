package org.immersed.command.membrane;

import org.immersed.command.FluidCommand;
import org.immersed.command.option.Key;
import org.scijava.plugin.Parameter;

/** The keys that say what membranes are made of. {@link MembraneMaterials} reads them. */
public abstract class ElasticCommand extends FluidCommand {
  @Parameter(
      persist = false,
      required = false,
      label = "Tension",
      min = "0",
      description =
          "A tension that does not change with stretch. With no tension, stretch or bending given, it is 3e-5, or 1 in an uncalibrated image.")
  @Key(main = true, unit = "N/m")
  private Double tension;

  @Parameter(
      persist = false,
      required = false,
      label = "Stretch modulus",
      min = "0",
      description = "Adds a tension of stretch × (length / rest length − 1).")
  @Key(main = true, unit = "N/m")
  private Double stretch;

  @Parameter(
      persist = false,
      required = false,
      label = "Rest length",
      min = "0",
      description =
          "As a fraction of the outline's length. Below 1 the membrane starts taut. With 0 the tension is stretch × length / first length.")
  private double rest_length = 1;

  @Parameter(
      persist = false,
      required = false,
      label = "Bending modulus",
      min = "0",
      description = "The energy per area is ½ bending × (curvature − rest curvature)².")
  @Key(main = true, unit = "J")
  private Double bending;

  @Parameter(
      persist = false,
      required = false,
      label = "Rest curvature",
      description = "One over the radius that bending prefers, or drawn for the first shape.")
  @Key(unit = "1/{length}")
  private String rest_curvature = "0";

  @Parameter(
      persist = false,
      required = false,
      label = "Tether",
      description =
          "A pull back to the first position, per area and distance: a number, @IMAGE, or a formula such as 1e6*(x<20).")
  @Key(unit = "Pa/m")
  private String tether = "0";

  @Parameter(
      persist = false,
      required = false,
      label = "Mass",
      min = "0",
      description = "The membrane's own mass per area, beyond that of the fluid.")
  @Key(unit = "kg/m²")
  private double mass;

  @Parameter(
      persist = false,
      required = false,
      label = "Gravity",
      description =
          "It acts on mass alone: one number for down the image, such as 9.81, or one for each axis.")
  @Key(unit = "m/s²")
  private String gravity = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Clamp fibres at",
      choices = {"none", "start", "end", "both"},
      description = "The ends of line ROIs that keep their place and direction.")
  private String clamp = "none";

  protected ElasticCommand(String defaultEdges) {
    super(defaultEdges);
  }
}
