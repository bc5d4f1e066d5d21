/** Time schemes for a fluid, written once for uniform and adaptive grids. */
package org.immersed.flow.step;
