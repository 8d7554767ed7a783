package org.tailcast.compiler.internal.core;

import java.util.List;
import org.tailcast.vm.internal.bytecode.TypeGraph;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.value.Builtin;
import org.tailcast.vm.internal.value.Representation;

/** An operand of a {@link Expression.Primitive} that is not on the stack. */
public sealed interface Immediate {
  /** For {@code print.text} and {@code assert}. */
  record Text(String text) implements Immediate {}

  /** For the instructions whose operand is a type. */
  record PoolType(TypeGraph type) implements Immediate {}

  /** For {@code cast.value} and {@code cast.make}. */
  record PoolCast(TypeGraph source, TypeGraph target, BlameLabel label) implements Immediate {}

  /** For {@code literal}. */
  record Datum(Object value) implements Immediate {}

  /** For {@code builtin}. */
  record Operation(Builtin builtin) implements Immediate {}

  /** For {@code field}. */
  record Field(List<Representation> layout, int index) implements Immediate {}

  /** For the instructions on records. Only {@code record.field} has a place. */
  record Labels(List<String> labels, int place) implements Immediate {}
}
