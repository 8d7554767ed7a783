package org.tailcast.conformance.gcl;

import java.util.ArrayList;
import java.util.List;
import org.tailcast.conformance.dice.Dice;
import org.tailcast.conformance.gcl.Outline.Mapping;
import org.tailcast.conformance.gcl.Outline.Plain;
import org.tailcast.conformance.gcl.Outline.Product;

/** Random terms of a given outline. At depth 0 a term is no larger than its outline needs. */
final class Terms {
  private static final Term NIL = new Term.Constant("()");

  private final Dice dice;
  private final Views views;
  private final Loops loops;
  private final boolean errs;

  Terms(Dice dice) {
    this.dice = dice;
    views = new Views(dice);
    loops = new Loops(dice, views, this);
    errs = dice.chance(6);
  }

  Outline outline(int depth) {
    int choice = depth == 0 ? 0 : dice.below(10);
    if (choice < 3) {
      return dice.chance(45) ? Plain.INT : dice.pick(List.of(Plain.values()));
    }
    return choice < 5
        ? new Product(outline(depth - 1), outline(depth - 1))
        : new Mapping(outline(depth - 1), outline(depth - 1));
  }

  Term term(Outline outline, Scope scope, int depth) {
    int choice = dice.below(depth <= 0 ? 45 : 100);
    if (choice < 45) {
      Term found = choice < 28 ? fromScope(outline, scope, depth) : null;
      return found != null ? found : construct(outline, scope, depth);
    }
    if (choice < 70) {
      return chain(term(outline, scope, depth - 1), outline);
    }
    if (choice < 77) {
      return new Term.If(
          term(dice.chance(80) ? Plain.INT : Plain.MIXED, scope, depth - 2),
          term(outline, scope, depth - 1),
          term(outline, scope, depth - 1));
    }
    if (choice < 85) {
      String name = dice.name("v");
      Outline bound = outline(2);
      return new Term.Let(
          name, term(bound, scope, depth - 1), term(outline, scope.with(name, bound), depth - 1));
    }
    if (choice < 93) {
      return call(outline, scope, depth - 1);
    }
    return errs && choice < 97 ? wrong(scope, depth - 1) : loops.loop(outline, scope, depth - 1);
  }

  /** Mostly a few casts, and sometimes many. */
  Term chain(Term term, Outline outline) {
    return casts(term, outline, dice.chance(15) ? dice.between(4, 14) : dice.between(1, 3));
  }

  Term casts(Term term, Outline outline, int count) {
    return count == 0 ? term : new Term.Cast(casts(term, outline, count - 1), views.of(outline));
  }

  private Term wrong(Scope scope, int depth) {
    Term operand = term(Plain.BOOL, scope, depth);
    return dice.chance(50)
        ? new Term.Unary(dice.word("fst", "snd", "succ"), operand)
        : operand.apply(term(Plain.INT, scope, depth));
  }

  /** Names a new function, so that the call can take all of its arguments in a row. */
  private Term call(Outline result, Scope scope, int depth) {
    List<Term> arguments = new ArrayList<>();
    Outline function = result;
    for (int remaining = dice.between(1, 3); remaining > 0; remaining--) {
      Outline domain = outline(dice.below(3));
      arguments.add(0, term(domain, scope, depth - 1));
      function = new Mapping(domain, function);
    }
    String name = dice.name("f");
    Term callee = casts(term(function, scope, depth), function, dice.below(3));
    return dice.chance(25)
        ? new Term.Apply(callee, arguments)
        : new Term.Let(name, callee, new Term.Apply(new Term.Variable(name), arguments));
  }

  /** A variable, with the calls and projections that lead to the outline. Null if none does. */
  private Term fromScope(Outline wanted, Scope scope, int depth) {
    List<Scope.Binding> useful =
        scope.bindings().stream()
            .filter(binding -> leadsTo(binding.outline(), wanted, depth >= 0))
            .toList();
    if (useful.isEmpty()) {
      return null;
    }
    Scope.Binding binding = dice.pick(useful);
    Term term = new Term.Variable(binding.name());
    Outline outline = binding.outline();
    while (!outline.equals(wanted)) {
      if (outline instanceof Product product) {
        boolean first = leadsTo(product.first(), wanted, depth >= 0);
        term = new Term.Unary(first ? "fst" : "snd", term);
        outline = first ? product.first() : product.second();
      } else {
        Mapping mapping = (Mapping) outline;
        term = applied(term, term(mapping.domain(), scope, depth - 1));
        outline = mapping.result();
      }
    }
    return term;
  }

  private static boolean leadsTo(Outline outline, Outline wanted, boolean byCalls) {
    if (outline.equals(wanted)) {
      return true;
    }
    if (outline instanceof Product product) {
      return leadsTo(product.first(), wanted, byCalls)
          || leadsTo(product.second(), wanted, byCalls);
    }
    return byCalls && outline instanceof Mapping mapping && leadsTo(mapping.result(), wanted, true);
  }

  private Term applied(Term function, Term argument) {
    if (function instanceof Term.Apply call && dice.chance(80)) {
      List<Term> arguments = new ArrayList<>(call.arguments());
      arguments.add(argument);
      return new Term.Apply(call.function(), arguments);
    }
    return function.apply(argument);
  }

  private Term construct(Outline outline, Scope scope, int depth) {
    if (outline instanceof Mapping mapping) {
      return function(mapping, scope, depth);
    }
    if (outline instanceof Product product) {
      return pair(
          term(product.first(), scope, depth - 1), term(product.second(), scope, depth - 1));
    }
    return switch ((Plain) outline) {
      case INT -> integer(scope, depth);
      case BOOL -> new Term.Constant(dice.word("`true", "`false"));
      case NIL -> new Term.Constant(dice.word("()", "`nil"));
      case MIXED ->
          dice.chance(20)
              ? new Term.Constant(dice.word("\"a\"", "\"b\""))
              : term(dice.chance(50) ? Plain.INT : Plain.BOOL, scope, depth);
      case TREE -> tree(scope, dice.below(4));
      case STREAM -> loops.stream(term(Plain.INT, scope, depth - 1));
    };
  }

  private Term integer(Scope scope, int depth) {
    if (depth <= 0 || dice.chance(40)) {
      return dice.chance(2) ? new Term.Constant("9223372036854775807") : Term.number(dice.below(5));
    }
    Outline operands = dice.chance(75) ? Plain.INT : dice.pick(List.of(Plain.MIXED, Plain.TREE));
    return new Term.Binary(
        term(operands, scope, depth - 1),
        operands == Plain.INT ? dice.word("+", "+", "-", "=") : "=",
        term(operands, scope, depth - 1));
  }

  private Term tree(Scope scope, int height) {
    if (height == 0) {
      return NIL;
    }
    Term branches =
        height == 1 ? NIL : pair(tree(scope, dice.below(height)), tree(scope, height - 1));
    return pair(term(Plain.INT, scope, -1), branches);
  }

  /** Takes any number of the arguments at once, so that calls have too few and too many. */
  private Term function(Mapping outline, Scope scope, int depth) {
    List<Scope.Binding> parameters = new ArrayList<>();
    Scope inner = scope;
    Outline result = outline;
    while (result instanceof Mapping mapping && (parameters.isEmpty() || dice.chance(60))) {
      boolean isUnit = mapping.domain() == Plain.NIL && parameters.isEmpty() && dice.chance(50);
      String name = isUnit ? "()" : dice.name("x");
      parameters.add(new Scope.Binding(name, mapping.domain()));
      inner = isUnit ? inner : inner.with(name, mapping.domain());
      result = mapping.result();
    }
    Term body = term(result, inner, depth - 1);
    // The casts on an argument show only if it is called.
    for (Scope.Binding parameter : parameters) {
      if (parameter.outline().holdsFunctions() && dice.chance(75)) {
        Term use = use(new Term.Variable(parameter.name()), parameter.outline(), Scope.EMPTY, 0);
        body = new Term.Let(dice.name("u"), use, body);
      }
    }
    List<String> names = parameters.stream().map(Scope.Binding::name).toList();
    return new Term.Fun(names.contains("()") ? null : views.annotation(outline), names, body);
  }

  /** Calls the functions that a term holds, and gathers what they give. */
  Term use(Term term, Outline outline, Scope scope, int depth) {
    if (!outline.holdsFunctions() || dice.chance(3)) {
      return term;
    }
    Term value = dice.chance(12) ? chain(term, outline) : term;
    if (outline instanceof Mapping mapping) {
      Term argument = term(mapping.domain(), scope, depth);
      return use(applied(value, argument), mapping.result(), scope, depth);
    }
    Term.Variable first = new Term.Variable(dice.name("a"));
    Term.Variable second = new Term.Variable(dice.name("b"));
    Term both;
    if (outline instanceof Product product) {
      both =
          pair(
              use(first, product.first(), scope, depth),
              use(second, product.second(), scope, depth));
    } else {
      Term rest = second.apply(NIL);
      both = pair(first, dice.chance(65) ? use(rest, outline, scope, depth) : rest);
    }
    if (dice.chance(50)) {
      return new Term.LetPair(first.name(), second.name(), value, both);
    }
    Term.Variable whole = new Term.Variable(dice.name("p"));
    Term inner = new Term.Let(second.name(), new Term.Unary("snd", whole), both);
    return new Term.Let(
        whole.name(), value, new Term.Let(first.name(), new Term.Unary("fst", whole), inner));
  }

  /** One cast meets two pairs, whose tags ask for different checks on the function beside them. */
  Term tagged() {
    Outline function = new Mapping(outline(0), outline(0));
    Type yes = new Type.Named("`true");
    Type one = views.of(function);
    Type other = views.of(function);
    Term.Variable tag = new Term.Variable(dice.name("t"));
    Term value = term(function, Scope.EMPTY, 1);
    boolean tagIsFirst = dice.chance(50);
    Term cast =
        tagIsFirst
            ? new Term.Cast(pair(tag, value), yes.times(one).or(yes.not().times(other)))
            : new Term.Cast(pair(value, tag), one.times(yes).or(other.times(yes.not())));
    Term.Variable make = new Term.Variable(dice.name("f"));
    Term uses = NIL;
    for (String atom : List.of("`true", "`false")) {
      Term taken = new Term.Unary(tagIsFirst ? "snd" : "fst", make.apply(new Term.Constant(atom)));
      uses = pair(uses, use(taken, function, Scope.EMPTY, 0));
    }
    return new Term.Let(make.name(), new Term.Fun(null, List.of(tag.name()), cast), uses);
  }

  Term loop(Outline outline, Scope scope, int depth) {
    return loops.loop(outline, scope, depth);
  }

  static Term pair(Term first, Term second) {
    return new Term.Binary(first, ",", second);
  }
}
