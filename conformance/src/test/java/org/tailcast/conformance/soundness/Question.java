package org.tailcast.conformance.soundness;

import java.util.List;
import org.tailcast.conformance.dice.Dice;
import org.tailcast.conformance.sets.StaticType;
import org.tailcast.conformance.sets.Subtyping;

/** A program that must be accepted exactly if one static type is a subtype of another. */
public record Question(String source, boolean isSubtype) {
  private static final List<Types.Change> CHANGES = List.of(Types.Change.values());

  /** A file that names none of the new kinds may overlook them in {@code Any}. */
  private static final String NEW_KINDS = "let record = {}\n";

  /** The two types are alike, as the answer for strangers is nearly always no. */
  public static Question generate(long seed) {
    Dice dice = new Dice(seed);
    Types types = new Types(dice, dice.chance(50));
    StaticType source = types.any(dice.between(1, 3));
    StaticType target = StaticType.EMPTY;
    for (Types.Change change : dice.several(1, 2, () -> dice.pick(CHANGES))) {
      target = target.or(types.vary(types.vary(source, change), dice.pick(CHANGES)));
    }
    String function =
        "let f (x : %s) : %s = x\n".formatted(Notation.of(source), Notation.of(target));
    return new Question(
        Recursive.DEFINITIONS + NEW_KINDS + function, new Subtyping().isSubtype(source, target));
  }
}
