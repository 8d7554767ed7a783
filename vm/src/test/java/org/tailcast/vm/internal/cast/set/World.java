package org.tailcast.vm.internal.cast.set;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;

/** What a program can do with values under casts. A failed cast throws a {@code Blame}. */
interface World {
  /** One cast. Its label is its name. */
  record Step(Outline source, Outline target, String name) {}

  Object pair(Object first, Object second);

  /** With the labels x and y. */
  Object record(Object x, Object y);

  Object ref(Object content);

  /** One of polymorphic code, if it has no annotation. */
  Object closure(@Nullable Outline annotation, UnaryOperator<Object> body);

  /** Casts that are applied in a row, and so may be composed first. */
  Object cast(Object value, List<Step> steps);

  /** Of a pair or a record. */
  Object part(Object value, int index);

  Object read(Object ref);

  void write(Object ref, Object value);

  Object call(Object function, Object argument);

  static BlameLabel label(String name) {
    return new BlameLabel(name, true, new Span(new SourceFile("", ""), 0, 0));
  }
}
