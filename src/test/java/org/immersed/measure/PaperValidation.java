package org.immersed.measure;

/** For each of the twelve papers, one of its figures beside the one measured here. */
public final class PaperValidation {
  private PaperValidation() {}

  public static void main(String[] arguments) {
    MarkdownTable.head("paper", "command", "figure", "printed", "Immersed");
    row("Greenbaum and Mayo", "potential", PotentialValidation.greenbaumAndMayo());
    row("Zhang and Li", "field", FieldValidation.zhangAndLi());
    row("Zhang and Liu", "diffusion", DiffusionValidation.zhangAndLiu());
    row("Brehm and Fasel", "waves", WavesValidation.brehmAndFasel());
    row("Lee", "flow", MarkerValidation.lee());
    row(
        "Hua and Peskin",
        "stability",
        MarkerValidation.huaPeskin(),
        MembraneValidation.huaPeskin());
    row("Mayo and Peskin", "membrane", MembraneValidation.mayoPeskin());
    row("Hou and Shi", "membrane", MembraneValidation.houShi());
    row("Cheung, Chung and Kim", "membrane", ElementValidation.cheungChungKim());
    row("Hoppe and Linsenmann", "membrane", CapillaryBenchmark.hoppeLinsenmann());
    row("Li, Xiao, Cai, Zhao and Luo", "bubble", BubbleValidation.liXiaoCaiZhaoLuo());
    row("Griffith and Lim", "rod", RodValidation.griffithLim());
  }

  private static void row(String authors, String command, PaperFigure... figures) {
    for (PaperFigure figure : figures) {
      MarkdownTable.row(
          "%s | [`%s`](%2$s.md) | %s | %s | %s",
          authors, command, figure.what(), figure.printed(), figure.ours());
    }
  }
}
