package org.tailcast.vm.internal.type.set;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.value.Pair;

/** A subtyping with variables holds whatever sets they stand for. */
class VariablesTest {
  @Test
  void noMarkedValueRefutesASubtypingAndEveryExampleCanBeMarkedTo() {
    Trial.repeat(
        (trial, samples) -> {
          List<Syntax> types = samples.withVariables().related(3);
          List<Object> values = samples.values(60);
          for (Syntax left : types) {
            for (Syntax right : types) {
              Syntax difference = new Syntax.Binary(left, "\\", right);
              Object example = trial.sets().example(trial.meaning(difference));
              if (example == null) {
                trial.met(left.equals(right) ? "same" : "subtype");
                assertFalse(hasAny(difference, values), difference::toString);
              } else if (isSmall(example, 2)) {
                trial.met(Model.inUpper(example, difference) ? "plain" : "needs marks");
                assertTrue(hasAny(difference, markings(example)), difference::toString);
              }
            }
          }
        },
        "subtype",
        "needs marks");
  }

  private static boolean hasAny(Syntax type, List<Object> values) {
    return values.stream().anyMatch(value -> Model.inUpper(value, type));
  }

  /** Constants, and pairs to some depth. */
  private static boolean isSmall(Object example, int depth) {
    return example instanceof Pair pair
        ? depth > 0 && isSmall(pair.first, 0) && isSmall(pair.second, depth - 1)
        : !(example instanceof Example);
  }

  private static List<Object> markings(Object value) {
    List<Object> bodies = new ArrayList<>();
    if (value instanceof Pair pair) {
      for (Object first : markings(pair.first)) {
        markings(pair.second).forEach(second -> bodies.add(Pair.of(first, second)));
      }
    } else {
      bodies.add(value);
    }
    List<Object> marked = new ArrayList<>(bodies);
    for (List<String> names : List.of(List.of("a"), List.of("b"), Samples.VARIABLES)) {
      bodies.forEach(body -> marked.add(new Model.Marked(body, names)));
    }
    return marked;
  }

  @Test
  void subtypingSurvivesSubstitutionWhichIsThatOfTheText() {
    Trial.repeat(
        (trial, samples) -> {
          SetTypes sets = trial.sets();
          List<Syntax> types = samples.withVariables().related(3);
          Map<TypeVariable, SetType> meanings = new HashMap<>();
          Map<GradualType, GradualType> texts = new HashMap<>();
          for (String name : Samples.VARIABLES) {
            GradualType replacement = trial.read(samples.staticType());
            texts.put(trial.read(name), replacement);
            meanings.put(trial.meaning(name).variable(), trial.types().upper(replacement));
          }
          List<SetType> before = types.stream().map(trial::meaning).toList();
          List<SetType> after =
              before.stream().map(type -> sets.variables().substitute(type, meanings)).toList();
          for (int i = 0; i < types.size(); i++) {
            GradualType text = trial.types().substitute(trial.read(types.get(i)), texts);
            trial.assertEquivalent(trial.types().upper(text), after.get(i), types.get(i));
            for (int j = 0; j < types.size(); j++) {
              if (i != j && sets.isSubtype(before.get(i), before.get(j))) {
                trial.answer(after.get(i) != before.get(i) || after.get(j) != before.get(j));
                assertTrue(sets.isSubtype(after.get(i), after.get(j)), types::toString);
              }
            }
          }
        },
        "yes");
  }
}
