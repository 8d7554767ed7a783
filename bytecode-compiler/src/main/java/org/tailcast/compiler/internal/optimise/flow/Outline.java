package org.tailcast.compiler.internal.optimise.flow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The top of what can reach a place, as a text that is equal for places that are alike. */
final class Outline {
  private static final int MAXIMUM_LENGTH = 2_000;

  private final StringBuilder text = new StringBuilder();
  private boolean isMixed;

  Outline(Place place, int depth) {
    write(place, depth);
  }

  /** Whether values of different heads or widths meet anywhere in it. */
  boolean isMixed() {
    return isMixed;
  }

  private void write(Place place, int depth) {
    isMixed |= place.shapes().size() > 1;
    List<Head> heads = new ArrayList<>();
    for (Shape shape : place.shapes()) {
      heads.add(shape.head);
    }
    Collections.sort(heads);
    text.append('[');
    for (Head head : heads) {
      Shape shape = place.shape(head);
      isMixed |= shape.isRagged();
      text.append(head.constructor().spelling()).append(shape.narrowest);
      for (Place part : shape.parts) {
        if (depth > 0 && text.length() < MAXIMUM_LENGTH) {
          write(part, depth - 1);
        }
      }
    }
    text.append(']');
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
