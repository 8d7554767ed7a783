package org.tailcast.vm.internal.type.simple;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import org.junit.jupiter.api.Test;

class TypesTest {
  private final Types types = new Types();
  private final Type dyn = types.of(Constructor.DYN);
  private final Type integer = types.of(Constructor.INT);

  /** A stream whose elements go round these types. */
  private Type stream(Type... elements) {
    Type start = Type.placeholder();
    Type rest = start;
    for (int i = elements.length - 1; i > 0; i--) {
      rest = Type.draft(Constructor.TUPLE, List.of(elements[i], thunk(rest)));
    }
    start.define(Constructor.TUPLE, List.of(elements[0], thunk(rest)));
    return types.intern(start);
  }

  private static Type thunk(Type result) {
    return Type.draft(Constructor.FUNCTION, List.of(result));
  }

  @Test
  void typesWithTheSameUnfoldingAreOneObject() {
    assertSame(stream(integer), stream(integer, integer, integer));
    assertNotSame(stream(integer), stream(integer, dyn));
  }

  @Test
  void theMeetGoesThroughCycles() {
    assertSame(stream(integer), types.meet(stream(integer, dyn), stream(dyn, integer)));
    assertNull(types.meet(stream(integer), stream(dyn, types.of(Constructor.BOOL))));
  }

  @Test
  void aCyclePrintsAsRec() {
    assertEquals("(Rec X (Tuple Int (-> X)))", stream(integer, integer).toString());
  }
}
