package org.immersed.measure;

/** For each of the twelve papers, one of its figures beside the one measured here. */
public final class PaperValidation {
  private PaperValidation() {}

  public static void main(String[] arguments) {
    MarkdownTable.head("paper", "command", "figure", "printed", "Immersed");
    row("Greenbaum and Mayo", "potential", PotentialValidation.greenbaumAndMayo());
    row("Zhang and Li", "field", FieldValidation.zhangAndLi());
    row("Zhang and Liu", "diffusion", DiffusionValidation.zhangAndLiu());
  }

  private static void row(String authors, String command, PaperFigure figure) {
    MarkdownTable.row(
        "%s | [`%s`](%2$s.md) | %s | %s | %s",
        authors, command, figure.what(), figure.printed(), figure.ours());
  }
}
