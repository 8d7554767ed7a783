package org.tailcast.vm.internal.type.set.gradual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tailcast.vm.internal.type.set.Samples;
import org.tailcast.vm.internal.type.set.Syntax;
import org.tailcast.vm.internal.type.set.Trial;
import org.tailcast.vm.internal.type.set.gradual.Instances.Constraint;

/** Tallying. The variables a and b are flexible, and any other is rigid. */
class InstancesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          42 <= a;                                                   a;                   42
          Int -> Bool <= a -> b;                                     List(a) -> List(b);  List(Int) -> List(Bool)
          (Int -> Bool) & (Char -> Unit) <= a -> b and 1 <= a;       b;                   Bool
          (0 -> `a) & (1 -> `b) <= a -> b and List(0..1) <= List(a); List(b);             List(`a | `b)
          [] | Int * b <= b;                                         b;                   List(Int)
          `leaf | {next: b} <= b;                                    b;                   rec X . `leaf | {next: X}
          Int | String <= a | Int;                                   a;                   String
          Int | String <= a and a \\ Int <= b;                       b;                   String
          (1 | `none) * 2 <= (a \\ `none | `none) * b;               a * b;               (1 * 2)
          {id: 1, name: String} <= a & {id: b, ..};                  a * b;               ({id: 1, name: String} * 1)
          Ref(Int) <= Ref(a);                                        a -> a;              Int -> Int
          r * Int <= a * b;                                          b * a;               (Int * r)
          ? <= List(a);                                              a;                   ?
          List(?) <= List(a);                                        a;                   ?
          ? * Int <= a * b;                                          b * a;               (Int * ?)
          Ref(?) <= Ref(a);                                          a;                   ?
          ? -> Int <= a -> b and Bool <= a;                          a * b;               (Bool * Int)
          Int <= r;                                                  a;                   none
          Int <= a and a <= String;                                  a;                   none
          Ref(Int) | Ref(Bool) <= Ref(a);                            a;                   none
          """)
  void theBestInstanceComesFirst(String constraints, String result, String expected) {
    Trial trial = new Trial();
    List<Constraint> read = new ArrayList<>();
    for (String constraint : constraints.split(" and ", -1)) {
      String[] sides = constraint.split(" <= ", -1);
      read.add(new Constraint(trial.read(sides[0]), trial.read(sides[1])));
    }
    var instances = Instances.find(trial.types(), flexible(trial), read, trial.read(result));
    assertEquals(
        expected,
        instances.isEmpty()
            ? "none"
            : trial.types().substitute(trial.read(result), instances.get(0)).toString());
  }

  private static Set<GradualType> flexible(Trial trial) {
    return Set.of(trial.read("a"), trial.read("b"));
  }

  @Test
  void eachInstanceSatisfiesItsConstraints() {
    Trial.repeat(
        (trial, samples) -> {
          samples.withVariables();
          for (int i = 0; i < 4; i++) {
            List<Constraint> constraints = constraints(trial, samples, 1 + i / 2);
            Set<GradualType> flexible = i == 0 ? Set.of(trial.read("a")) : flexible(trial);
            var instances =
                Instances.find(trial.types(), flexible, constraints, trial.read("a -> b"));
            trial.met(instances.isEmpty() ? "none" : instances.size() == 1 ? "one" : "several");
            for (Map<GradualType, GradualType> instance : instances) {
              assertEquals(flexible, instance.keySet());
              for (GradualType type : instance.values()) {
                assertTrue(
                    type.variables().stream().allMatch(each -> isRigid(each, flexible, trial)));
              }
              assertTrue(hold(constraints, instance, trial), () -> constraints + " " + instance);
              trial.met(hold(constraints, Map.of(), trial) ? "trivial" : "needed");
            }
          }
        },
        "none",
        "several",
        "needed");
  }

  private static boolean isRigid(GradualType variable, Set<GradualType> flexible, Trial trial) {
    return variable == trial.read("b") && !flexible.contains(variable);
  }

  @Test
  void anInstanceIsFoundIfAPlainOneExists() {
    List<String> plain = List.of("Empty", "Any", "Int", "~Int");
    Trial.repeat(
        (trial, samples) -> {
          List<Constraint> constraints = constraints(trial, samples.withVariables(), 1);
          var instances =
              Instances.find(trial.types(), flexible(trial), constraints, trial.read("a"));
          for (String a : trial.answer(instances.isEmpty()) ? plain : List.<String>of()) {
            for (String b : plain) {
              var instance = Map.of(trial.read("a"), trial.read(a), trial.read("b"), trial.read(b));
              assertFalse(hold(constraints, instance, trial), () -> constraints + " " + instance);
            }
          }
        },
        "yes",
        "no");
  }

  private static List<Constraint> constraints(Trial trial, Samples samples, int count) {
    List<Constraint> constraints = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      List<Syntax> sides = samples.related(2);
      constraints.add(new Constraint(trial.read(sides.get(0)), trial.read(sides.get(1))));
    }
    return constraints;
  }

  /** A second engine reads the text, since the first remembers what it meant by it. */
  private static boolean hold(
      List<Constraint> constraints, Map<GradualType, GradualType> instance, Trial trial) {
    Trial reader = new Trial();
    return constraints.stream()
        .allMatch(
            each ->
                reader.isSubtype(
                    TypeWriter.whole(trial.types().substitute(each.subtype(), instance)),
                    TypeWriter.whole(trial.types().substitute(each.supertype(), instance))));
  }
}
