package org.immersed.measure;

/** A figure that a paper prints, beside the one measured here. */
record PaperFigure(String what, String printed, String ours) {}
