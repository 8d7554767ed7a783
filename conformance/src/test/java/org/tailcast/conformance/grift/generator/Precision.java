package org.tailcast.conformance.grift.generator;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Rewrites the text of a generated program, in which no variable is named like a type. */
public final class Precision {
  private static final Set<String> TYPE_NAMES =
      Set.of(
          "Int", "Float", "Bool", "Char", "Unit", "Tuple", "Ref", "Vect", "MRef", "MVect", "Rec");

  private Precision() {}

  /**
   * Replaces some types, and parts of types, by Dyn. What a top-level expression shows depends on
   * its static type, so each is made to show nothing but Unit.
   *
   * @param program a generated program
   * @param percent the chance of each replacement; at 0 the annotations stay as they are
   * @param seed chooses the replacements
   * @return the source of the less precise program
   */
  public static String loosen(String program, int percent, long seed) {
    PlantingDice dice = new PlantingDice(seed);
    return Code.items("(" + program.strip().replaceAll("\\s+", " ") + ")").stream()
        .map(form -> loosen(form, percent, dice))
        .map(form -> form.startsWith("(define ") ? form : Code.form("begin", form, "()"))
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private static String loosen(String code, int percent, PlantingDice dice) {
    if (!code.startsWith("(") && !code.startsWith("[")) {
      return TYPE_NAMES.contains(code) && dice.chance(percent) ? "Dyn" : code;
    }
    List<String> items = Code.items(code);
    boolean constructed = TYPE_NAMES.contains(items.get(0)) && !items.contains("->");
    if ((constructed || items.contains("->")) && dice.chance(percent / 2)) {
      return "Dyn";
    }
    for (int index = constructed ? 1 : 0; index < items.size(); index++) {
      items.set(index, loosen(items.get(index), percent, dice));
    }
    return code.startsWith("(") ? Code.form(items) : Code.clause(items);
  }
}
