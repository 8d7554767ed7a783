package org.tailcast.conformance.grift.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Makes programs of a few lines about one value, which mostly returns from a long tail loop through
 * higher-order casts and wrapped callees. Some casts stray to a shape that differs in a leaf or
 * two, so that a failure can wait inside a coercion, or be erased there.
 */
public final class SmallPrograms {
  private final PlantingDice dice;
  private final Shapes shapes;
  private final Casts casts;
  private final Expressions expressions;
  private final Type shape;
  private final List<Type> strays;
  private final int strayPercent;
  private final List<String> forms = new ArrayList<>();

  private SmallPrograms(long seed) {
    dice = new PlantingDice(seed);
    shapes = new Shapes(dice);
    casts = new Casts(dice, shapes);
    expressions = new Expressions(dice, shapes, casts);
    shape = dice.chance(8) ? shapes.recursive() : compound(dice.between(1, 3));
    strays = dice.several(1, 2, () -> slip(dice.chance(50) ? shape : slip(shape)));
    strayPercent = dice.chance(25) ? 0 : dice.between(10, 50);
  }

  /**
   * Generates a program that is cheap to compile and run.
   *
   * @param seed any number; the same seed always gives the same text
   * @return the source of a program that reads no input
   */
  public static String generate(long seed) {
    return new SmallPrograms(seed).program();
  }

  private String program() {
    Term value =
        define(
            shape instanceof Type.Function && dice.chance(30)
                ? checked(bare(shape, Scope.EMPTY))
                : expressions.values().of(shape, Scope.EMPTY, 0));
    Term result = define(dice.chance(20) ? walk(value, 2, 7) : loop(walk(value, 0, 1)));
    // The mark tells a failure at the cast from one at the use.
    forms.add("(print-int 0)");
    dice.plant(dice.chance(20) ? 30 : 0, 0);
    forms.add(expressions.uses().consume(result, Scope.EMPTY, 3));
    return forms.stream().map(form -> form + "\n").collect(Collectors.joining());
  }

  private Type compound(int depth) {
    return switch (dice.below(12)) {
      case 0, 1 -> new Type.Tuple(dice.several(2, 2, () -> part(depth)));
      case 2 -> shapes.container(part(depth));
      case 3 -> new Type.Function(dice.several(0, 2, () -> part(depth)), part(depth));
      default -> new Type.Function(List.of(part(depth)), part(depth));
    };
  }

  private Type part(int depth) {
    return depth > 1 && dice.chance(50)
        ? compound(depth - 1)
        : dice.pick(List.of(Type.INT, Type.BOOL));
  }

  /** Lambdas without annotations, one inside the other, whose result may be a hidden lie. */
  private Term bare(Type wanted, Scope scope) {
    if (!(wanted instanceof Type.Function function)) {
      return dice.chance(strayPercent / 2)
          ? expressions.impostor(wanted, scope)
          : expressions.any(wanted, scope, 0);
    }
    List<Term> parameters =
        function.parameters().stream()
            .map(each -> new Term(dice.name("x"), Type.DYN, each))
            .toList();
    Scope inner = scope.with(parameters);
    List<String> statements =
        dice.chance(30) ? expressions.uses().some(parameters, inner) : List.of();
    Term body = bare(function.result(), inner);
    return new Term(
        Code.form("lambda", Code.form(parameters), statements, body),
        new Type.Function(Term.types(parameters), body.type()),
        wanted);
  }

  /** Puts a lambda in one of the places where a bidirectional checker may give it a type. */
  private Term checked(Term lambda) {
    Type type = shapes.blur(shape);
    String clause = Code.clause("y", ":", type, lambda);
    String code =
        switch (dice.below(8)) {
          case 0 -> Code.form(dice.word("let", "letrec"), Code.form(clause), "y");
          case 1 -> Code.form("repeat", Code.form("i", 0, dice.below(2)), clause, lambda);
          case 2 ->
              Code.form(Code.form("lambda", Code.form(Code.clause("y", ":", type)), "y"), lambda);
          case 3 -> Code.form(Code.form("lambda () :", type, lambda));
          case 4 -> Code.form("ann", lambda, type);
          default -> Code.form("ann", lambda, type, "\"" + dice.label() + "\"");
        };
    return new Term(code, type, shape);
  }

  /** Changes one leaf, or now and then a whole part. */
  private Type slip(Type type) {
    if (type.parts().isEmpty()) {
      return type.equals(Type.SELF) ? type : type.equals(Type.INT) ? Type.BOOL : Type.INT;
    }
    List<Type> parts = new ArrayList<>(type.parts());
    int index = dice.below(parts.size());
    boolean whole = !(shape instanceof Type.Recursive) && dice.chance(15);
    parts.set(index, whole ? Type.INT : slip(parts.get(index)));
    return type.withParts(parts);
  }

  private Term walk(Term term, int least, int most) {
    return walk(term, strays, dice.between(least, most));
  }

  /** Casts through views of the term's shape and of the others, and ends at a view of its own. */
  private Term walk(Term term, List<Type> others, int steps) {
    Term result = term;
    for (int step = 0; step < steps; step++) {
      Type next = dice.chance(strayPercent) ? dice.pick(others) : term.shape();
      result = casts.to(claim(result, next), dice.chance(10) ? Type.DYN : shapes.blur(next));
    }
    return claim(result, term.shape());
  }

  private Term claim(Term term, Type claimed) {
    return term.shape().equals(claimed) ? term : casts.disguise(term, claimed);
  }

  /** Functions of a counter and the value, which call each other in turn. */
  private Term loop(Term value) {
    List<Term> members = dice.several(1, dice.between(1, 2), this::member);
    for (int index = 0; index < members.size(); index++) {
      Term member = members.get(index);
      Term next = members.get((index + 1) % members.size());
      Term carried = member.part(1, "x");
      Term again = round(next, carried);
      if (dice.chance(25)) {
        // Two kinds of round make the sequence of casts less regular.
        String test = Code.form("=", Code.form("%%", "n", dice.between(2, 7)), 0);
        Term other = casts.to(round(dice.pick(members), carried), again.type());
        again = again.withCode(Code.form("if", test, other, again));
      }
      forms.add(
          Code.form(
              "define",
              Code.form(member, "[n : Int]", Code.clause(carried, ":", carried.type())),
              ":",
              member.part(2, "").type(),
              Code.form("if", "(= n 0)", casts.to(carried, again.type()), again)));
    }
    int rounds =
        dice.chance(8) ? dice.between(101, 260) : dice.between(1, dice.chance(50) ? 8 : 50);
    return members.get(0).part(2, Code.form(members.get(0), rounds, value));
  }

  private Term member() {
    return new Term(
        dice.name("loop"),
        new Type.Function(List.of(Type.INT, shapes.view(shape)), shapes.view(shape)),
        step(shape));
  }

  private Type step(Type result) {
    return new Type.Function(List.of(Type.INT, shape), result);
  }

  private Term round(Term callee, Term carried) {
    Term operator =
        dice.chance(40)
            ? walk(callee, strays.stream().map(this::step).toList(), dice.between(1, 2))
            : callee;
    Term operand = dice.chance(20) ? walk(carried, 1, 2) : carried;
    return walk(operator.part(2, Code.form(operator, "(- n 1)", operand)), 0, 4);
  }

  private Term define(Term value) {
    Binding binding = expressions.control().bind(dice.name("g"), value);
    forms.add(binding.definition());
    return binding.variable();
  }
}
