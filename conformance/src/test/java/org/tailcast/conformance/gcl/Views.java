package org.tailcast.conformance.gcl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tailcast.conformance.dice.Dice;
import org.tailcast.conformance.gcl.Outline.Mapping;
import org.tailcast.conformance.gcl.Outline.Plain;
import org.tailcast.conformance.gcl.Outline.Product;

/** The types to which one program casts the values of each outline. */
final class Views {
  private final Dice dice;
  private final Map<Outline, List<Type>> pools = new HashMap<>();
  private final int poolSize;
  private final int resultLies;
  private final int argumentLies;

  Views(Dice dice) {
    this.dice = dice;
    poolSize = dice.between(2, 5);
    resultLies = dice.pick(List.of(0, 8, 20, 35, 50));
    argumentLies = dice.pick(List.of(0, 8, 18, 32, 50));
  }

  /** One of few, so that chains repeat their types, and several copies can fail one check. */
  Type of(Outline outline) {
    List<Type> pool = pools.computeIfAbsent(outline, unused -> new ArrayList<>());
    int index = dice.below(poolSize);
    if (index < pool.size()) {
      return pool.get(index);
    }
    // A lie about a constant is found at once, which shows little.
    Type view = view(outline, true, outline.holdsFunctions() || dice.chance(40), 2);
    pool.add(view);
    return view;
  }

  /** Null for none. Now and then it is a type of which no function is a value. */
  Type annotation(Outline outline) {
    if (resultLies > 0 && dice.below(300) == 0) {
      return Type.INT;
    }
    return dice.chance(55) ? null : of(outline);
  }

  /** The breadth is how many more connectives may lie on a path. */
  private Type view(Outline outline, boolean positive, boolean mayLie, int breadth) {
    int choice = dice.below(breadth == 0 ? 70 : 100);
    if (choice < 9) {
      return dice.pick(
          List.of(Type.UNKNOWN, Type.UNKNOWN, Type.ANY, Type.UNKNOWN.not(), stranger().not()));
    }
    if (choice < 70) {
      return structure(outline, positive, mayLie, breadth);
    }
    Type view = structure(outline, positive, mayLie, breadth - 1);
    if (choice < 78) {
      return view.or(view(outline, positive, mayLie, breadth - 1));
    }
    if (choice < 86) {
      return view.and(view(outline, positive, mayLie, breadth - 1));
    }
    if (choice < 92) {
      return dice.chance(50) ? view.or(stranger()) : stranger().or(view);
    }
    if (choice < 95) {
      return view.and(stranger().not());
    }
    return choice < 98 ? Type.UNKNOWN.and(view) : view.not().or(stranger()).not();
  }

  /** A type that few generated values have. */
  private Type stranger() {
    Type other = new Type.Named("`other");
    return dice.pick(
        List.of(other, other.times(Type.UNKNOWN), other.to(Type.INT), new Type.Interval(900, 999)));
  }

  private Type structure(Outline outline, boolean positive, boolean mayLie, int breadth) {
    if (outline instanceof Plain plain) {
      boolean lies = mayLie && dice.chance(positive ? resultLies : argumentLies);
      return lies ? lie(plain) : truth(plain);
    }
    if (dice.chance(4)) {
      return new Type.Named(outline instanceof Product ? "Pair" : "Arrow");
    }
    boolean splits = breadth > 0 && dice.chance(outline instanceof Product ? 55 : 25);
    int rest = splits ? breadth - 1 : breadth;
    if (outline instanceof Product product) {
      Type first = view(product.first(), positive, mayLie, rest);
      Type second = view(product.second(), positive, mayLie, rest);
      if (!splits) {
        return first.times(second);
      }
      if (product.first().holdsFunctions()) {
        Type tag = part(product.second());
        Type other = view(product.first(), positive, mayLie, rest);
        return first.times(second.and(tag)).or(other.times(second.and(tag.not())));
      }
      Type part = part(product.first());
      Type otherwise = view(product.second(), positive, mayLie, rest);
      return first.and(part).times(second).or(first.and(part.not()).times(otherwise));
    }
    Mapping mapping = (Mapping) outline;
    Type domain = view(mapping.domain(), !positive, mayLie, rest);
    Type result = view(mapping.result(), positive, mayLie, rest);
    if (!splits) {
      return domain.to(result);
    }
    Type part = part(mapping.domain());
    Type one = domain.and(part).to(result);
    Type remainder = dice.chance(70) ? domain.and(part.not()) : domain;
    Type other = remainder.to(view(mapping.result(), positive, mayLie, rest));
    return dice.chance(70) ? one.and(other) : one.or(other);
  }

  /** Some of the values of an outline, by which a type can choose between cases. */
  private Type part(Outline outline) {
    if (outline instanceof Product product) {
      return dice.chance(50)
          ? part(product.first()).times(Type.ANY)
          : Type.ANY.times(part(product.second()));
    }
    if (outline instanceof Mapping mapping) {
      return part(mapping.domain()).to(truthAbout(mapping.result()));
    }
    return switch ((Plain) outline) {
      case INT -> new Type.Interval(0, dice.below(4));
      case BOOL -> named("`true", "`false");
      case NIL, TREE -> Type.NIL;
      case MIXED -> named("Int", "Bool", "String");
      case STREAM -> new Type.Interval(0, 2).times(Type.ANY);
    };
  }

  private Type truthAbout(Outline outline) {
    return outline instanceof Plain plain ? truth(plain) : Type.ANY;
  }

  private Type truth(Plain outline) {
    return switch (outline) {
      case INT -> Type.INT;
      case BOOL -> named("Bool", "Bool", "Atom");
      case NIL -> named("[]", "`nil", "Atom");
      case MIXED -> Type.INT.or(named("Bool", "Atom")).or(named("String"));
      case TREE -> dice.chance(75) ? named("Tree") : Type.NIL.or(Type.INT.times(Type.UNKNOWN));
      case STREAM -> {
        Type stream = new Type.Stream(named("Int", "Int", "Any"));
        yield dice.chance(70)
            ? stream
            : Type.INT.times(Type.UNKNOWN.to(dice.chance(50) ? stream : Type.UNKNOWN));
      }
    };
  }

  /** Mostly a half-truth, which lets a program run on for a while. */
  private Type lie(Plain outline) {
    if (dice.chance(20)) {
      return named("Empty", "Bool", "Int", "Arrow", "Pair", "\"a\"");
    }
    return switch (outline) {
      case INT ->
          dice.chance(50)
              ? new Type.Interval(dice.below(3), dice.pick(List.of(2, 4, 30)))
              : part(outline).not();
      case STREAM -> new Type.Stream(new Type.Interval(0, dice.between(1, 6)));
      case TREE -> Type.NIL.or(Type.INT.times(Type.NIL.or(Type.NIL.times(named("Tree")))));
      default -> dice.chance(50) ? part(outline) : part(outline).not();
    };
  }

  private Type named(String... names) {
    return new Type.Named(dice.word(names));
  }
}
