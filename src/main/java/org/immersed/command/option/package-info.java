/**
 * A command's keys, read from its {@code @Parameter} fields: their text form, their checks, their
 * help and their record in {@code run.json}.
 */
package org.immersed.command.option;
