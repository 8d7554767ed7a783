package org.tailcast.vm.internal.value;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Interns the layouts of tuples, so that testing a tuple's layout is one comparison. */
public final class TupleLayouts {
  private final Map<List<Representation>, Layout> layouts = new HashMap<>();

  public Layout of(List<Representation> fields) {
    Layout layout = layouts.get(fields);
    if (layout == null) {
      layout = new Layout(fields);
      layouts.put(List.copyOf(fields), layout);
    }
    return layout;
  }
}
