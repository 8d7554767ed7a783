package org.tailcast.conformance.grady;

import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.tailcast.conformance.dice.Dice;

/** Random truths, views of them, and lies about them. */
final class Views {
  private final Dice dice;
  private final boolean core;

  Views(Dice dice, boolean core) {
    this.dice = dice;
    this.core = core;
  }

  /** Core could not cast at a variable with the bound {@code ?}. */
  Type.Variable variable(boolean maybeSimple) {
    return new Type.Variable(dice.name("X"), core || (maybeSimple && dice.chance(65)));
  }

  Type truth(Scope scope, int depth) {
    if (!scope.terms().isEmpty() && dice.chance(15)) {
      return dice.pick(scope.terms()).truth();
    }
    int choice = depth == 0 ? dice.below(4) : dice.between(2, core ? 14 : 15);
    if (choice < 4) {
      return choice == 2 ? Type.UNIT : Type.NAT;
    } else if (choice < 10) {
      return new Type.Arrow(truth(scope, depth - 1), truth(scope, depth - 1));
    } else if (choice < 13) {
      return new Type.Product(truth(scope, depth - 1), truth(scope, depth - 1));
    } else if (choice < 15) {
      return new Type.ListOf(truth(scope, depth - 1));
    }
    // The first argument has the type of the variable, so that the body can make such a value.
    Type.Variable variable = variable(true);
    Type result =
        truth(scope, depth - 1).replace(dice.pick(List.of(Type.NAT, Type.UNIT)), variable);
    return new Type.Forall(variable, new Type.Arrow(variable, result));
  }

  Type view(Type truth, Scope scope) {
    for (Scope.Alias alias : scope.aliases()) {
      if (alias.truth().equals(truth) && dice.chance(45)) {
        return alias.variable();
      }
    }
    return dice.chance(25) ? Type.DYNAMIC : truth.map(part -> view(part, scope));
  }

  /** The truth with one part changed, most often a deep one, so that a cast fails late or never. */
  Type lie(Type truth) {
    int count = truth.parts().size();
    if (count == 0 || dice.chance(4)) {
      return truth.equals(Type.NAT) && dice.chance(60) ? Type.UNIT : truth(Scope.EMPTY, 1);
    }
    int chosen = dice.below(count);
    Iterator<Integer> indexes = IntStream.range(0, count).iterator();
    return truth.map(part -> indexes.next() == chosen ? lie(part) : part);
  }
}
