package org.immersed.diffusion;

import org.immersed.linear.LinearOperator;
import org.immersed.linear.Network;

/** The equations M du/dt = b − K u at one time. */
final class Balance {
  /** K. */
  final LinearOperator loss;

  /** A network near K, for multigrid. If {@link #symmetric}, it is K. */
  final Network network;

  final boolean symmetric;

  /** b. */
  final double[] supply;

  Balance(LinearOperator loss, Network network, boolean symmetric, double[] supply) {
    this.loss = loss;
    this.network = network;
    this.symmetric = symmetric;
    this.supply = supply;
  }
}
