package org.immersed.command.option;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** What SciJava's {@code @Parameter} cannot say about a key. Optional, on the same field. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Key {
  /** What a text key may name on disk. */
  enum Path {
    NONE,
    FILE,
    FOLDER
  }

  /** Whether the key stands in the dialog itself, not under "More options". */
  boolean main() default false;

  /** Whether the key comes after those of the subclasses. */
  boolean late() default false;

  /** Whether this text also takes every word that names no key, as keys of another command. */
  boolean gathers() default false;

  /** The unit, in which <code>{length}</code> stands for the image's unit of length. */
  String unit() default "";

  /** A path gets a Browse button, and is recorded in full in {@code run.json}. */
  Path path() default Path.NONE;
}
