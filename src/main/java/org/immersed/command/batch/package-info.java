/**
 * The command {@code batch}: another command over many inputs and rows of keys. Each run keeps its
 * own outcome in its own folder, so the state of a batch is on the disk and nowhere else.
 */
package org.immersed.command.batch;
