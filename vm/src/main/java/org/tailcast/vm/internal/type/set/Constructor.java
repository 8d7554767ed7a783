package org.tailcast.vm.internal.type.set;

import java.util.List;

/** The kinds of value whose types have parts. Each is one decision diagram of a type. */
public enum Constructor {
  PAIR,
  ARROW,
  RECORD,
  REF,
  ARRAY;

  public static final List<Constructor> ALL = List.of(values());
  public static final List<Constructor> CELLS = List.of(REF, ARRAY);

  @SuppressWarnings("EnumOrdinal")
  int index() {
    return ordinal();
  }
}
