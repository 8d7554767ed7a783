package org.tailcast.vm.internal.bytecode;

import org.tailcast.vm.internal.values.Representation;

/** An entry of the constant pool. */
public sealed interface Constant {
  /** An integer, or the bits of a float. */
  record Numeric(Representation representation, long bits) implements Constant {}

  /** A text to print, or the message of an error. */
  record Text(String text) implements Constant {}
}
