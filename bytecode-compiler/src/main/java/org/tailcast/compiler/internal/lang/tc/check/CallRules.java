package org.tailcast.compiler.internal.lang.tc.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.internal.lang.tc.syntax.Problems;
import org.tailcast.compiler.internal.lang.tc.syntax.Term;
import org.tailcast.compiler.internal.lang.tc.typed.Node;
import org.tailcast.compiler.internal.lang.tc.typed.Symbol;
import org.tailcast.vm.internal.diagnostics.Note;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.SetType;
import org.tailcast.vm.internal.type.set.gradual.GradualType;
import org.tailcast.vm.internal.type.set.gradual.GradualType.Form;
import org.tailcast.vm.internal.type.set.gradual.GradualTypes;

/** The typing rules of names and of application. */
final class CallRules {
  private final Checker checker;

  CallRules(Checker checker) {
    this.checker = checker;
  }

  /** Whether a name, or the head of an application, has a type that depends on its use. */
  boolean isPolymorphic(Term term) {
    Term head = term;
    while (head instanceof Term.Application call) {
      head = call.function();
    }
    if (!(head instanceof Term.Name name)) {
      return false;
    }
    Symbol symbol = checker.resolution.symbol(name);
    return !symbol.variables().isEmpty() || (head == term && isProjection(symbol));
  }

  private static boolean isProjection(Symbol symbol) {
    return symbol.origin() == Symbol.Origin.BUILT_IN
        && (symbol.name().equals("fst") || symbol.name().equals("snd"));
  }

  /** A head with all its arguments, of which there may be none. */
  Node application(Term term, Goal goal, Context context) {
    List<Term.Application> calls = new ArrayList<>();
    Term head = term;
    for (; head instanceof Term.Application call; head = call.function()) {
      calls.add(call);
    }
    Collections.reverse(calls);
    String owner = head instanceof Term.Name name ? name.toString() : "a call";
    Instantiation.Instance instance = null;
    int next = 0;
    Node function;
    if (!(head instanceof Term.Name name)) {
      function = checker.infer(head, context);
    } else {
      Symbol symbol = checker.resolution.symbol(name);
      if (isProjection(symbol) && !calls.isEmpty()) {
        Node pair = checker.infer(calls.get(next).argument(), context);
        function = projection(symbol, pair, calls.get(next++).span(), context);
      } else if (isProjection(symbol) && !checker.functions.arrowsOf(goal.type()).isEmpty()) {
        // The type of fst depends on its argument, so it takes one from its context.
        return checker.functions.expand(
            name, goal, context, (pair, inner) -> projection(symbol, pair, name.span(), inner));
      } else if (symbol.variables().isEmpty()) {
        function = new Node.Name(symbol, context.typeOf(symbol), name.span());
      } else if (calls.isEmpty() && hasManyInstances(symbol, goal)) {
        GradualType type = instanceAtEach(symbol, goal, context);
        function = instance(new Node.Name(symbol, type, name.span()), owner, context);
      } else {
        List<Term> arguments = calls.stream().map(Term.Application::argument).toList();
        instance = new Instantiation(checker, symbol, arguments, goal, context).find();
        function = instance(new Node.Name(symbol, instance.type(), name.span()), owner, context);
      }
    }
    for (; next < calls.size(); next++) {
      Site site = new Site(calls.get(next), next, owner, instance, context);
      function = apply(function, site);
    }
    return function;
  }

  /**
   * Whether the function can have an instance for each arrow of the goal, all at once. One call can
   * belong to two, so it must not return a cell or a closure, whose state would have two types.
   */
  private boolean hasManyInstances(Symbol symbol, Goal goal) {
    List<GradualType> arrows = checker.functions.arrowsOf(goal.type());
    if (arrows.size() < 2 || symbol.type().form() != Form.ARROW) {
      return false;
    }
    GradualType result = symbol.type().part(1);
    return !(result.has(Form.ARROW) || result.has(Form.REF) || result.has(Form.ARRAY));
  }

  private GradualType instanceAtEach(Symbol symbol, Goal goal, Context context) {
    List<GradualType> instances = new ArrayList<>();
    for (GradualType arrow : checker.functions.arrowsOf(goal.type())) {
      Goal one = new Goal(arrow, goal.place(), goal.openAfter());
      instances.add(new Instantiation(checker, symbol, List.of(), one, context).find().type());
    }
    return checker.types.intersection(instances);
  }

  /**
   * A definition that casts to its variables can give anything, so each use checks what it gives.
   */
  private Node instance(Node.Name name, String owner, Context context) {
    return name.symbol().castVariables().isEmpty()
        ? name
        : checker.uses.checked(name, name.type(), "this use of " + owner, context);
  }

  /** One argument of an application. Finding an instance has checked some already. */
  private record Site(
      Term.Application term,
      int index,
      String owner,
      Instantiation.@Nullable Instance instance,
      Context context) {
    String place() {
      return "argument " + (index + 1) + " of " + owner;
    }

    @Nullable Node known() {
      return instance != null && index < instance.arguments().size()
          ? instance.arguments().get(index)
          : null;
    }

    List<@Nullable Node> disagreeing() {
      return instance != null && instance.disagree() && known() != null
          ? instance.arguments()
          : List.of();
    }
  }

  private Node argument(Site site, Goal hint) {
    Node known = site.known();
    return known != null ? known : checker.elaborate(site.term().argument(), hint, site.context());
  }

  private Node apply(Node function, Site site) {
    checker.sets.beginQuery();
    Context context = site.context();
    Node callee = callee(function, site);
    List<Shapes.Overloads> clauses = checker.shapes.overloads(function.type());
    if (clauses.isEmpty() || !checker.uses.canWork(function.type(), checker.types.named("Fun"))) {
      return call(callee, argument(site, Goal.NONE), checker.types.empty(), site);
    }
    List<GradualType> domains = new ArrayList<>();
    List<GradualType> results = new ArrayList<>();
    boolean isOverloaded = false;
    for (Shapes.Overloads clause : clauses) {
      domains.add(checker.types.union(parts(clause.arrows(), 0)));
      results.addAll(parts(clause.arrows(), 1));
      isOverloaded |= clause.arrows().size() != 1;
    }
    GradualType domain = checker.types.intersection(domains);
    if (isOverloaded) {
      return overloaded(callee, clauses, domain, site);
    }
    // Several domains with a ? would make a fun overloaded on cases that may not exist.
    Node argument =
        site.known() == null && (clauses.size() == 1 || domain.isStatic())
            ? checker.check(site.term().argument(), domain, site.place(), context)
            : use(argument(site, Goal.NONE), domain, site);
    return call(callee, argument, checker.shapes.join(results), site);
  }

  /** Where an instance has come from several arguments, an error names the others. */
  private Node use(Node argument, GradualType domain, Site site) {
    Problems.Attempt<Node> used =
        checker.problems.attempt(
            () -> checker.uses.use(argument, domain, site.place(), site.context()));
    for (Rejection error : used.errors()) {
      for (int i = 0; i < site.disagreeing().size(); i++) {
        Node other = site.disagreeing().get(i);
        if (other != null && i != site.index()) {
          String type = checker.uses.show(other.type());
          error.addNote(
              new Note(
                  "it must agree with argument " + (i + 1) + ", which has type " + type,
                  other.span()));
        }
      }
    }
    return checker.problems.keep(used);
  }

  private static Node call(Node callee, Node argument, GradualType result, Site site) {
    Span span = site.term().span();
    List<Node.Binding> first = new ArrayList<>();
    boolean goesFirst = site.term().isPiped() && !(callee instanceof Node.Name);
    Node passed = goesFirst ? Checker.hold(argument, "piped", first) : argument;
    return Checker.after(first, new Node.Call(callee, passed, result, span), span);
  }

  private Node callee(Node function, Site site) {
    GradualTypes types = checker.types;
    GradualType anyFunction = types.named("Fun");
    if (!checker.relation.canWork(function.type(), anyFunction)) {
      if (checker.uses.canWork(function.type(), anyFunction)) {
        checker.problems.warn(UseRules.NEW_KINDS, function.span());
      } else {
        notAFunction(function, site);
      }
    }
    // Even a value that is known to be a function needs a wrapper if ? is all that says its type.
    boolean isKnown =
        checker.sets.isSubtype(types.upper(function.type()), types.upper(anyFunction))
            && checker.shapes.overloads(function.type()).stream()
                .noneMatch(Shapes.Overloads::isUnknown);
    return isKnown
        ? function
        : checker.uses.checked(
            function,
            types.arrow(types.unknown(), types.unknown()),
            "the function of a call",
            site.context());
  }

  /** Layout means nothing, so a line that was meant to stand alone becomes an argument. */
  private void notAFunction(Node function, Site site) {
    Span argument = site.term().argument().span();
    Span end = new Span(argument.file(), function.span().end(), function.span().end());
    boolean isOnLaterLine = !site.term().isPiped() && argument.line() > end.line();
    if (isOnLaterLine && argument.column() == 1 && !site.context().isDead()) {
      Span lines =
          new Span(
              argument.file(), function.span().start(), argument.file().lineEnd(argument.line()));
      checker.problems.cause(Term.STRAY, argument, lines);
    } else {
      String remark =
          isOnLaterLine ? "; is a ; missing at the end of line " + end.line() + "?" : "";
      checker.uses.mismatch(function, "a function", remark, "a call", site.context());
    }
  }

  static List<GradualType> parts(List<GradualType> arrows, int index) {
    List<GradualType> parts = new ArrayList<>();
    for (GradualType arrow : arrows) {
      parts.add(arrow.part(index));
    }
    return parts;
  }

  private Node overloaded(
      Node callee, List<Shapes.Overloads> clauses, GradualType domain, Site site) {
    // With a choice of function types, a hint of one would hide that the argument has the others.
    List<GradualType> higherOrder =
        clauses.stream()
            .flatMap(clause -> parts(clause.arrows(), 0).stream())
            .filter(checker.functions::isHigherOrder)
            .toList();
    Node argument = argument(site, Goal.hint(higherOrder.size() == 1 ? higherOrder.get(0) : null));
    Node value = use(argument, domain, site);
    List<GradualType> results =
        clauses.stream().map(clause -> result(clause.arrows(), argument.type())).toList();
    return call(callee, value, checker.shapes.join(results), site);
  }

  /** From what the argument is sure to give, up to what it might. */
  GradualType result(List<GradualType> arrows, GradualType argument) {
    GradualTypes types = checker.types;
    List<GradualType> possible = results(arrows, types.upper(argument));
    if (argument.isStatic() || possible.size() < 2) {
      return checker.shapes.join(possible);
    }
    List<GradualType> certain = new ArrayList<>(results(arrows, types.lower(argument)));
    if (certain.size() < possible.size()) {
      certain.add(checker.shapes.atMost(checker.shapes.join(possible)));
    }
    return checker.shapes.join(certain);
  }

  private List<GradualType> results(List<GradualType> arrows, SetType arguments) {
    List<SetType> domains = parts(arrows, 0).stream().map(checker.types::erased).toList();
    return checker.sets.arrows().regions(arguments, domains).stream()
        .map(region -> checker.functions.resultIn(region, arrows))
        .distinct()
        .toList();
  }

  private Node projection(Symbol symbol, Node pair, Span span, Context context) {
    GradualType anyPair = checker.types.pair(checker.types.any(), checker.types.any());
    Node value = checker.uses.use(pair, anyPair, "argument 1 of " + symbol.name(), context);
    return checker.data.component(value, pair.type(), symbol.name().equals("fst"), span);
  }
}
