package org.immersed.bubble;

/** One connected volume of gas. When bubbles merge or split, all that it holds is shared out. */
final class Bubble {
  final int label;

  /** The volume and its rate of change, now and a step before. */
  double volume;

  double volumeBefore;
  double growth;
  double growthBefore;

  /** The volume that the surface is given for the step under way. */
  double foreseen;

  /** (V + source) p^(1/exponent), which the gas law keeps, and which adds up in a merger. */
  double amount;

  /** Its share of the source: 1 for each bubble of time 0. */
  double share;

  /** Of the step under way: the surface's area, and the pressure as base − stiffness · growth. */
  double area;

  double base;
  double stiffness;

  /** What is left of the mean misfit on its surface, so that a stiff gas is no harder to solve. */
  double relief;

  /** Sums over its crossings. */
  double flux;

  double misfit;

  Bubble(int label) {
    this.label = label;
  }

  void take(Bubble source, double fraction) {
    volume += fraction * source.volume;
    volumeBefore += fraction * source.volumeBefore;
    growth += fraction * source.growth;
    growthBefore += fraction * source.growthBefore;
    foreseen += fraction * source.foreseen;
    amount += fraction * source.amount;
    share += fraction * source.share;
  }

  double[] save() {
    return new double[] {volume, volumeBefore, growth, growthBefore, foreseen, amount, share};
  }

  void restore(double[] numbers) {
    volume = numbers[0];
    volumeBefore = numbers[1];
    growth = numbers[2];
    growthBefore = numbers[3];
    foreseen = numbers[4];
    amount = numbers[5];
    share = numbers[6];
  }
}
