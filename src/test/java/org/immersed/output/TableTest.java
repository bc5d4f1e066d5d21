package org.immersed.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TableTest {
  @Test
  void numbersAreRoundedAsBigDecimalRoundsThem() {
    Random random = new Random(1);
    for (int trial = 0; trial < 20_000; trial++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(600) - 300);
      int digits = Math.abs(value) < 1e15 && value == Math.rint(value) ? 15 : 7;
      assertThat(new BigDecimal(Decimals.format(value, 7)))
          .isEqualByComparingTo(new BigDecimal(value).round(new MathContext(digits)));
    }
  }

  @Test
  void aFileHoldsGapsWholeNumbersAndText() {
    Table table = new Table("objects", 3);
    table.addRow().set("label", 16777217).set("mean", 0.99996).set("name", "-a, \"b\"");
    table.expect(1).addRow().set("label", 2).set("max", Double.POSITIVE_INFINITY);
    assertThat(table.toCsv())
        .isEqualTo("label,mean,name,max\n16777217,1,\"'-a, \"\"b\"\"\",NaN\n2,NaN,,Infinity\n");
    assertThat(table.toResultsTable().getStringValue("name", 0)).isEqualTo("-a, \"b\"");
  }
}
