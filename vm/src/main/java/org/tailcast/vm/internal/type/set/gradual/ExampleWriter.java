package org.tailcast.vm.internal.type.set.gradual;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tailcast.vm.internal.type.set.Constructor;
import org.tailcast.vm.internal.type.set.Example;
import org.tailcast.vm.internal.value.Atoms;
import org.tailcast.vm.internal.value.Notation;
import org.tailcast.vm.internal.value.Pair;

/** Writes the examples that the type engine finds as the values that they stand for. */
final class ExampleWriter {
  private static final int LENGTH = 120;

  private final StringBuilder text = new StringBuilder();

  private ExampleWriter() {}

  static String write(Object example) {
    ExampleWriter writer = new ExampleWriter();
    writer.value(example);
    String whole = writer.text.toString();
    return whole.length() > LENGTH ? whole.substring(0, LENGTH) + "..." : whole;
  }

  private void value(Object example) {
    if (text.length() > LENGTH) {
      return;
    }
    if (example instanceof Pair) {
      pairs(example);
    } else if (example instanceof Example.Fields record) {
      String separator = "";
      text.append('{');
      for (Map.Entry<String, Object> field : record.fields().entrySet()) {
        text.append(separator).append(field.getKey()).append(" = ");
        value(field.getValue());
        separator = ", ";
      }
      text.append('}');
    } else if (example instanceof Example.Opaque opaque) {
      boolean isFunction = opaque.kind() == Constructor.ARROW;
      text.append(isFunction ? "<fun>" : opaque.kind() == Constructor.REF ? "ref _" : "[|_|]");
    } else {
      text.append(Notation.show(example));
    }
  }

  private void pairs(Object example) {
    List<Object> items = new ArrayList<>();
    Object rest = example;
    for (; rest instanceof Pair pair; rest = pair.second) {
      items.add(pair.first);
    }
    boolean isList = Atoms.NIL.equals(rest);
    if (!isList) {
      items.add(rest);
    }
    for (int i = 0; i < items.size(); i++) {
      text.append(i > 0 ? ", " : isList ? "[" : "(");
      value(items.get(i));
    }
    text.append(isList ? ']' : ')');
  }
}
