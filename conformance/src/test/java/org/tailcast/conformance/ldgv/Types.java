package org.tailcast.conformance.ldgv;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.tailcast.conformance.dice.Dice;

/** Random types, and views of them. */
final class Types {
  private static final List<String> LABELS = List.of("'A", "'B", "'C");

  /** How far a view may go from the truth. */
  enum Liberty {
    HONEST,
    LIES,
    /**
     * Also headers with casts. Whether those run depends on subtyping, unless a cast is written.
     */
    GUARDS
  }

  private final Dice dice;
  private final int liesPerThousand;

  Types(Dice dice) {
    this.dice = dice;
    liesPerThousand = dice.pick(List.of(0, 5, 15, 40, 100));
  }

  static <T> Map<String, T> branches(List<String> labels, Function<String, T> branch) {
    Map<String, T> branches = new TreeMap<>();
    labels.forEach(label -> branches.put(label, branch.apply(label)));
    return branches;
  }

  boolean lies() {
    return dice.below(1000) < liesPerThousand;
  }

  Type.Labels labels() {
    List<String> labels = LABELS.stream().filter(label -> dice.chance(65)).toList();
    return labels.isEmpty() ? labels() : new Type.Labels(labels);
  }

  Type any(Scope scope, int depth) {
    int choice = dice.below(depth <= 0 ? 5 : 12);
    if (choice < 5) {
      Type rare = dice.pick(List.of(Type.UNIT, Type.DOUBLE, Type.STRING, Type.DYNAMIC));
      return List.of(labels(), labels(), Type.NAT, Type.INT, rare).get(choice);
    } else if (choice < 10) {
      return dependent(choice >= 8, scope, depth);
    } else if (choice == 10 && !scope.labelVariables().isEmpty()) {
      return choice(dice.pick(scope.labelVariables()), () -> any(scope, depth - 1));
    }
    return natrec(Term.number(dice.below(4)), scope, depth - 1);
  }

  Type.Dependent dependent(boolean isPair, Scope scope, int depth) {
    if (dice.chance(50)) {
      return new Type.Dependent(isPair, Type.UNUSED, any(scope, depth - 1), any(scope, depth - 1));
    }
    Term.Variable binder = new Term.Variable(dice.name("b"));
    Type first = dice.chance(70) ? labels() : Type.NAT;
    Type second =
        first.equals(Type.NAT)
            ? natrec(binder, scope, depth - 1)
            : choice(new Typed(binder, first), () -> any(scope, depth - 1));
    return new Type.Dependent(
        isPair,
        binder.name(),
        first,
        dice.chance(20) ? Type.function(any(scope, 0), second) : second);
  }

  private static Type choice(Typed header, Supplier<Type> branch) {
    List<String> labels = ((Type.Labels) header.type()).labels();
    return new Type.Case(header.term(), branches(labels, label -> branch.get()));
  }

  private Type natrec(Term index, Scope scope, int depth) {
    String previous = dice.name("T");
    Type layer =
        new Type.Dependent(
            dice.chance(50), Type.UNUSED, any(scope, 0), new Type.Variable(previous));
    return new Type.NatRec(index, any(scope, depth), previous, layer);
  }

  Type view(Type truth, Scope scope, Liberty liberty) {
    if (liberty != Liberty.HONEST && lies()) {
      return lie(truth, scope);
    }
    if (dice.chance(truth instanceof Type.Dependent ? 12 : 30)) {
      return Type.DYNAMIC;
    }
    List<Typed> headers = headers(scope, liberty);
    if (!headers.isEmpty() && dice.chance(8)) {
      return choice(dice.pick(headers), () -> view(truth, scope, liberty));
    }
    if (truth instanceof Type.Dependent whole) {
      return viewOfParts(whole, scope, liberty);
    } else if (truth instanceof Type.Case choice) {
      Map<String, Type> branches = new TreeMap<>(choice.branches());
      branches.replaceAll((label, branch) -> view(branch, scope, liberty));
      return new Type.Case(choice.header(), branches);
    } else if (truth instanceof Type.NatRec natrec) {
      Type zero = view(natrec.zero(), scope, liberty);
      return new Type.NatRec(
          natrec.index(), zero, natrec.previous(), view(natrec.successor(), scope, liberty));
    }
    return truth;
  }

  private List<Typed> headers(Scope scope, Liberty liberty) {
    List<Typed> headers = new ArrayList<>(scope.labelVariables());
    for (Typed variable : scope.where(variable -> variable.type().equals(Type.DYNAMIC))) {
      if (liberty == Liberty.GUARDS && variable.truth() instanceof Type.Labels truth) {
        Type labels = lies() ? labels() : truth;
        headers.add(new Typed(guard(variable.term(), labels), labels));
      }
    }
    return headers;
  }

  private Term guard(Term variable, Type target) {
    return new Term.Cast(variable, Type.DYNAMIC, target, dice.chance(50));
  }

  private Type viewOfParts(Type.Dependent whole, Scope scope, Liberty liberty) {
    Type first = view(whole.first(), scope, liberty);
    Type second = view(whole.second(), scope, liberty);
    String binder = whole.binder();
    if (whole.depends() && !first.equals(whole.first())) {
      if (liberty == Liberty.GUARDS && first.equals(Type.DYNAMIC)) {
        second = guarded(second, binder, whole.first());
      } else {
        second = Substitution.erasing(binder).in(second);
        binder = Type.UNUSED;
      }
    }
    return new Type.Dependent(whole.isPair(), binder, first, second);
  }

  private Type guarded(Type type, String binder, Type truth) {
    Term guard = guard(new Term.Variable(binder), truth);
    return Substitution.copy(Substitution.of(binder, guard).in(type));
  }

  /** Most lies are near the truth, so that they fail late, or only in one direction. */
  Type lie(Type truth, Scope scope) {
    if (dice.chance(80) && truth instanceof Type.Labels) {
      return labels();
    }
    if (dice.chance(80) && (truth.equals(Type.NAT) || truth.equals(Type.INT))) {
      return truth.equals(Type.NAT) ? Type.INT : Type.NAT;
    }
    if (dice.chance(80) && truth instanceof Type.Dependent whole && !whole.depends()) {
      boolean inFirst = dice.chance(50);
      Type first = inFirst ? lie(whole.first(), scope) : whole.first();
      Type second = inFirst ? whole.second() : lie(whole.second(), scope);
      return new Type.Dependent(whole.isPair(), Type.UNUSED, first, second);
    }
    return dice.chance(15) ? Type.BOTTOM : any(scope, 1);
  }

  /** True only if A ≲ B. It compares the branches of two headers that differ all with all. */
  static boolean areConsistent(Type source, Type target) {
    Type left = source.unfolded();
    Type right = target.unfolded();
    if (left.equals(Type.DYNAMIC) || right.equals(Type.DYNAMIC) || left.isBelow(right)) {
      return true;
    } else if (left instanceof Type.Case one
        && right instanceof Type.Case other
        && one.header().equals(other.header())) {
      return one.branches().keySet().stream()
          .filter(other.branches()::containsKey)
          .allMatch(label -> areConsistent(one.branches().get(label), other.branches().get(label)));
    } else if (left instanceof Type.Case choice) {
      return choice.branches().values().stream().allMatch(branch -> areConsistent(branch, right));
    } else if (right instanceof Type.Case choice) {
      return choice.branches().values().stream().allMatch(branch -> areConsistent(left, branch));
    } else if (left instanceof Type.NatRec one && right instanceof Type.NatRec other) {
      return one.index().equals(other.index())
          && areConsistent(one.zero(), other.zero())
          && areConsistent(one.successor(), other.successor());
    }
    return left instanceof Type.Dependent one
        && right instanceof Type.Dependent other
        && one.isPair() == other.isPair()
        && (one.isPair()
            ? areConsistent(one.first(), other.first())
            : areConsistent(other.first(), one.first()))
        && areConsistent(one.second(), other.second());
  }
}
