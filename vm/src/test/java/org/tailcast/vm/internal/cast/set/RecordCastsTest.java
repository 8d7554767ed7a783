package org.tailcast.vm.internal.cast.set;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tailcast.vm.internal.cast.set.Chains.fields;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tailcast.vm.internal.cast.Cast;
import org.tailcast.vm.internal.cast.TypeTest;
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.type.set.Example;
import org.tailcast.vm.internal.type.set.Model;
import org.tailcast.vm.internal.type.set.Syntax;
import org.tailcast.vm.internal.type.set.Trial;
import org.tailcast.vm.internal.value.Atoms;
import org.tailcast.vm.internal.value.Pair;
import org.tailcast.vm.internal.value.RecordValue;
import org.tailcast.vm.internal.value.Shape;
import org.tailcast.vm.internal.value.Unit;

/** Which records fit a type, and what is said of those that do not. */
class RecordCastsTest {
  private static final String TREE = "rec T . `end | {next: T} | Int * T";

  private final Chains chains = new Chains();

  @Test
  void dataFitsTheTypesThatHoldIt() {
    Trial.repeat(
        (trial, samples) -> {
          Chains fresh = new Chains();
          for (Syntax type : List.of(samples.combination("{}"), samples.staticType())) {
            TypeTest test = fresh.system.test(fresh.type(type));
            for (Object value : samples.data(60)) {
              boolean holds = Model.inUpper(value, type);
              trial.met(value instanceof Example.Fields ? "record " + holds : "other");
              assertEquals(holds, test.test(atRunTime(value)), () -> value + " in " + type);
            }
          }
        },
        "record true",
        "record false");
  }

  private static Object atRunTime(Object value) {
    if (value instanceof Example.Fields record) {
      return RecordValue.of(
          Shape.of(List.copyOf(record.fields().keySet())),
          record.fields().values().stream().map(RecordCastsTest::atRunTime).toArray());
    }
    return value instanceof Pair pair
        ? Pair.of(atRunTime(pair.first), atRunTime(pair.second))
        : value;
  }

  @Test
  void aDeepMixOfPairsAndRecordsNeedsNoStackAndIsWalkedOnce() {
    Cast cast = chains.cast("?", TREE, "in").before(chains.cast(TREE, "?", "out"));
    Cast out = chains.cast(TREE, "?", "out");
    Object good = "end";
    Object bad = "wrong";
    for (long i = 0; i < 100_000; i++) {
      good = i % 3 == 0 ? Pair.of(i, good) : fields("next", good);
      bad = i % 3 == 0 ? Pair.of(i, bad) : fields("next", bad);
      assertSame(good, out.apply(cast.apply(good)));
    }
    assertFalse(chains.system.test(chains.type(TREE)).test(bad));
  }

  @Test
  void aFieldIsCastToWhatTheBoxesOfItsRecordAllow() {
    String type = "{x: `int, y: Ref(Int)} | {x: `atom, y: Ref(Atom)} | {x: `int, y: Ref(Unit), ..}";
    Object record = chains.cast("?", type, "l").apply(chains.record("int", chains.ref(1L)));
    Object ref = chains.part(record, 1);
    chains.write(ref, Unit.VALUE);
    Blame blame = assertThrows(Blame.class, () -> chains.write(ref, "a"));
    assertEquals("blame \"l\": expected Int | Unit, got `a (context at fault)", blame.getMessage());
  }

  @Test
  void theNoteNamesTheFieldAtFault() {
    String shapes = "{kind: `circle, radius: Int} | {kind: `square, at: Int}";
    assertEquals(
        "field radius is `big, where Int is expected",
        note(shapes, fields("kind", "circle", "radius", "big")));
    assertEquals(
        "field kind is `star, where `circle | `square is expected",
        note(shapes, fields("at", 1L, "kind", "star")));
    assertEquals("the record has no field at", note(shapes, fields("kind", "square")));
    assertEquals(
        "item 2 has a field at, which is not expected",
        note("Int * (" + shapes + ")", Pair.of(1L, fields("at", 1L, "kind", "circle"))));
    assertEquals(
        "item 1 of field next is `a, where Int is expected",
        note(TREE, fields("next", Pair.of("a", "end"))));
  }

  private String note(String type, Object value) {
    Cast cast = chains.cast("?", type, "l");
    return assertThrows(Blame.class, () -> cast.apply(value)).notes().get(0).message();
  }

  /** Each question has a budget of steps, so a cost that grew too fast would be refused. */
  @Test
  void wideRecordsAndLongUnionsAreWithinTheBudget() {
    List<String> labels = IntStream.range(100, 300).mapToObj(i -> "f" + i).toList();
    String wide = "{" + String.join(": Int, ", labels) + ": Int}";
    Object[] ones = Collections.nCopies(labels.size(), 1L).toArray();
    Object record = RecordValue.of(Shape.of(labels), ones);
    assertSame(record, chains.cast("?", wide, "l").specialize().apply(record));

    List<String> cases =
        labels.stream().map(tag -> "{x: `" + tag + ", y: Ref(`" + tag + ")}").toList();
    String union = String.join(" | ", cases);
    Cast cast = chains.cast(union, "?", "out").before(chains.cast("?", union, "in"));
    for (String label : labels) {
      Object tag = Atoms.named(label);
      Object ref = chains.part(cast.apply(chains.record(tag, chains.ref(tag))), 1);
      assertSame(tag, chains.read(ref));
      assertThrows(Blame.class, () -> chains.write(ref, "other"));
    }

    Trial trial = new Trial();
    List<String> reversed = new ArrayList<>(cases);
    Collections.reverse(reversed);
    String arms = String.join(" | ", labels.stream().map(tag -> "{x: `" + tag + ", ..}").toList());
    assertTrue(trial.isSubtype(union, arms));
    assertTrue(trial.isSubtype(union, String.join(" | ", reversed)));
    assertFalse(trial.isSubtype(union, String.join(" | ", cases.subList(1, cases.size()))));
    assertTrue(trial.isSubtype(wide.replace("Int", "0..9"), wide));
    assertFalse(trial.isSubtype(wide, wide.replace("f299: Int", "f299: 0")));
  }
}
