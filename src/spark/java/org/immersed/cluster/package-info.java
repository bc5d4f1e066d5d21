/**
 * Apache Spark as a {@link org.immersed.grid.slab.Cluster}. Only the Maven profile {@code spark}
 * compiles this package, and only immersed-spark.jar holds it.
 */
package org.immersed.cluster;
