package org.tailcast.vm.internal.type.set.gradual;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.SetTypes;
import org.tailcast.vm.internal.type.set.Syntax;
import org.tailcast.vm.internal.type.set.Trial;

/**
 * A printed type reads back as an equivalent one. A second engine reads it, because the first
 * remembers what it meant by the text.
 */
class WritingTest {
  @Test
  void writtenTypesReadBack() {
    Trial.repeat(
        (trial, samples) -> {
          Syntax syntax = samples.withVariables().gradualType();
          String text = TypeWriter.whole(trial.read(syntax));
          Trial reader = new Trial();
          GradualTypes types = reader.types();
          GradualType original = reader.read(syntax);
          GradualType copy = reader.read(text);
          reader.assertEquivalent(types.lower(original), types.lower(copy), text);
          reader.assertEquivalent(types.upper(original), types.upper(copy), text);
          reader.assertEquivalent(types.erased(original), types.erased(copy), text);
        });
  }

  @Test
  void computedTypesReadBack() {
    Trial.repeat(
        (trial, samples) -> {
          List<Syntax> operands = samples.withVariables().related(2);
          Syntax gradual = samples.gradualType();
          List<SetType> computed = compute(trial, operands, gradual);
          Trial reader = new Trial();
          List<SetType> expected = compute(reader, operands, gradual);
          for (int i = 0; i < computed.size(); i++) {
            String text = TypeWriter.whole(trial.types().reify(computed.get(i)));
            reader.assertEquivalent(expected.get(i), reader.meaning(text), text);
          }
        });
  }

  @Test
  void simplifyingKeepsTheMeaning() {
    Trial.repeat(
        (trial, samples) -> {
          GradualTypes types = trial.types();
          samples.withVariables();
          for (int i = 0; i < 4; i++) {
            GradualType type = trial.read(samples.gradualType());
            GradualType simple = types.simplify(type);
            trial.answer(simple != type);
            trial.assertEquivalent(types.lower(type), types.lower(simple), type);
            trial.assertEquivalent(types.upper(type), types.upper(simple), type);
            trial.assertEquivalent(types.erased(type), types.erased(simple), type);
          }
        },
        "yes");
  }

  private static List<SetType> compute(Trial trial, List<Syntax> operands, Syntax gradual) {
    SetTypes sets = trial.sets();
    SetType left = trial.meaning(operands.get(0));
    SetType right = trial.meaning(operands.get(1));
    GradualType type = trial.read(gradual);
    return List.of(
        sets.union(left, right),
        sets.intersect(left, right),
        sets.subtract(left, right),
        sets.negate(left),
        sets.products().second(left),
        sets.records().select(left, "x"),
        sets.arrows().domain(left),
        trial.types().lower(type),
        trial.types().upper(type),
        trial.types().erased(type));
  }
}
