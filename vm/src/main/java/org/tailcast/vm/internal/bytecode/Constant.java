package org.tailcast.vm.internal.bytecode;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.value.Representation;

/** An entry of the constant pool. */
public sealed interface Constant {
  /** An integer, or the bits of a float. */
  record Numeric(Representation representation, long bits)
      implements Constant { // Spelled out: generating these for a record adds 25 ms to every run.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Numeric number
          && representation == number.representation
          && bits == number.bits;
    }

    @Override
    public int hashCode() {
      return Long.hashCode(bits);
    }
  }

  /** A text to print, or the message of an error. */
  record Text(String text) implements Constant {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Text constant && text.equals(constant.text);
    }

    @Override
    public int hashCode() {
      return text.hashCode();
    }
  }

  /** A tagged value, in the notation of a singleton type: {@code 1.5}, {@code `nil}. */
  record Datum(String notation) implements Constant {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Datum constant && notation.equals(constant.notation);
    }

    @Override
    public int hashCode() {
      return notation.hashCode();
    }
  }

  /** The labels of a record, in the order of {@link String#compareTo}. */
  record Labels(List<String> labels) implements Constant {
    public Labels {
      labels = List.copyOf(labels);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Labels constant && labels.equals(constant.labels);
    }

    @Override
    public int hashCode() {
      return labels.hashCode();
    }
  }
}
