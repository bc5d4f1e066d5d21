package org.immersed.command.option;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** On a command: its own wording for keys that it inherits, and their place in its dialog. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Reworded {
  As[] value();

  /** Inherited keys that mean nothing for this command, and that it does not offer. */
  String[] without() default {};

  /** One key's new wording. Empty texts stay as they were. */
  @interface As {
    String key();

    String label() default "";

    String description() default "";

    boolean main() default true;
  }
}
