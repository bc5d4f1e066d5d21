package org.immersed.rod;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

class RodFlowTest {
  @Test
  void aTwistedRingWrithesAndKeepsItsLinkAndItsTriads() {
    RodFlow flow = Rings.flow(Rings.ring(24, 0.3, 0, 1.6, 0.6), 24, 1, 10.0 / 24, 1);
    Filament ring = flow.filaments().get(0);
    double link = ring.totalTwist() + ring.pose().line().writhe();
    double energy = ring.energy();
    Rings.runTo(flow, 14, Double.NaN);
    ring = flow.filaments().get(0);
    assertThat(link).isCloseTo(-1.6 * ring.rod.line.length() / (2 * Math.PI), within(1e-3));
    assertThat(ring.pose().line().writhe()).isLessThan(-0.3);
    double writhe = ring.pose().line().writhe();
    assertThat(ring.materialTwist() + writhe).isCloseTo(link, withinPercentage(1));
    assertThat(ring.totalTwist() + writhe).isCloseTo(link, within(1e-9));
    assertThat(ring.energy()).isLessThan(energy);
    assertThat(Balances.triadError(ring.pose())).isLessThan(1e-14);
  }

  @Test
  void creepingFlowIsOfSecondOrderInTime() {
    Pose[] poses = new Pose[3];
    for (int run = 0; run < 3; run++) {
      RodFlow flow = Rings.flow(Rings.ring(16, 0.3, 0, 1, 0.5), 16, 1, 10.0 / 16, 0);
      Rings.runTo(flow, 0.03, 0.002 / (1 << run));
      poses[run] = flow.filaments().get(0).pose();
    }
    assertThat(Rings.gap(poses[0], poses[1]) / Rings.gap(poses[1], poses[2])).isBetween(3.5, 5.0);
  }
}
