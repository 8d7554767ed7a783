package org.tailcast.vm.internal.value;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class RecordsAndCellsTest {
  private static final int DEEP = 300_000;

  private static RecordValue record(String labels, Object... fields) {
    return RecordValue.of(Shape.of(List.of(labels.split(" "))), fields);
  }

  private static Object doubling(RecordValue record) {
    return new RecordValue.View(record) {
      @Override
      public Object field(int place) {
        return 2 * (Long) record.field(place);
      }
    };
  }

  private static Object shifting(Object cell) {
    return new Cell.View((Cell) cell) {
      @Override
      public Object afterRead(Object held) {
        return (Long) held + 1;
      }

      @Override
      public Object beforeWrite(Object written) {
        return (Long) written * 10;
      }
    };
  }

  @Test
  void anArrayIsUnboxedUntilSomethingElseIsWritten() {
    ArrayCell integers = (ArrayCell) ArrayCell.make(2L, 7L);
    ArrayCell floats = (ArrayCell) ArrayCell.of(new Object[] {0.5, 1.5});
    ArrayCell.set(integers, 1L, 8L);
    assertArrayEquals(new long[] {7, 8}, integers.integers());
    assertArrayEquals(new double[] {0.5, 1.5}, floats.floats());
    ArrayCell.set(floats, 0L, 1L);
    assertNull(floats.floats());
    assertEquals(List.of(1L, 1.5), floats.parts());
  }

  @Test
  void fieldsAreTakenThroughAViewButPrintedAndComparedBehindIt() {
    Object view = doubling(record("x y", 1L, 2L));
    assertEquals(4L, new Selector("y").select(view));
    assertEquals(2L, Selector.select(view, Shape.of(List.of("x", "y")), 0));
    Object updated = new Updater(Shape.of(List.of("y"))).apply(new Object[] {view, 5L});
    assertEquals("{x = 2, y = 5}", Notation.show(updated));
    assertEquals("{x = 1, y = 2}", Notation.show(view));
    assertTrue(Data.same(view, record("x y", 1L, 2L)));
  }

  @Test
  void oneUpdaterServesRecordsOfSeveralShapes() {
    Updater updater = new Updater(Shape.of(List.of("m")));
    assertEquals(
        "{a = 1, m = 0}", Notation.show(updater.apply(new Object[] {record("a", 1L), 0L})));
    assertEquals(
        "{m = 0, z = 2}", Notation.show(updater.apply(new Object[] {record("m z", 1L, 2L), 0L})));
  }

  @Test
  void aViewOfACellCastsBothWaysAndIsTheSameCell() {
    Object ref = RefCell.of(0L);
    Object array = ArrayCell.make(1L, 0L);
    RefCell.set(shifting(ref), 2L);
    ArrayCell.set(shifting(array), 0L, 3L);
    assertEquals(21L, RefCell.get(shifting(ref)));
    assertEquals(31L, ArrayCell.get(shifting(array), 0L));
    assertEquals("(ref 20, [|30|])", Notation.show(Pair.of(shifting(ref), shifting(array))));
    assertTrue(Data.same(shifting(ref), shifting(ref)));
    assertFalse(Data.same(shifting(ref), RefCell.of(20L)));
  }

  @Test
  void deepValuesPrintAndCompareOnASmallStack() {
    Object one = 0L;
    Object other = 0L;
    Object refs = 0L;
    for (int i = 0; i < DEEP; i++) {
      one = record("x", one);
      other = record("x", other);
      refs = RefCell.of(refs);
    }
    assertTrue(Data.same(one, other));
    assertEquals("{x = ".repeat(DEEP) + 0 + "}".repeat(DEEP), Notation.show(one));
    assertEquals("ref (".repeat(DEEP - 1) + "ref 0" + ")".repeat(DEEP - 1), Notation.show(refs));
  }
}
