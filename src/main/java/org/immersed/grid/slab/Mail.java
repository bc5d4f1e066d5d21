package org.immersed.grid.slab;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;

/** All that the parts of one step have sent. The parcels stay with the cluster. */
public interface Mail {
  /** What was sent to the caller, in the order of the parts. */
  List<Serializable> reports();

  default <T> List<T> reports(Class<T> kind) {
    return reports().stream().filter(kind::isInstance).map(kind::cast).collect(Collectors.toList());
  }

  /** Says that no further step will read it, so that its space may be freed. */
  void discard();
}
