package org.tailcast.conformance.boundaries;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.tailcast.conformance.sets.StaticType;

/** The terms that bind names, call, choose, raise and catch. */
final class Control {
  private static final Value TRUE = Value.Constant.of(true);

  /** A value on its way to a handler. */
  static final class Raised extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final transient Value value;
    int castsPassed;

    Raised(Value value) {
      super(null, null, false, false);
      this.value = value;
    }
  }

  /** The guard may be null. */
  record Arm(Pattern pattern, Term guard, Term body) {
    Arm(Pattern pattern, Term body) {
      this(pattern, null, body);
    }

    private List<Object> text(String keyword) {
      return List.of(
          "\n| " + keyword + pattern.text(),
          guard == null ? "" : List.of(" if ", guard),
          " -> ",
          body);
    }
  }

  /** One function of a loop. It takes a count and a state, and never leaves the loop. */
  record Step(String name, String count, String state, Type stateType, Typed body) {
    private List<Object> text() {
      return List.of(
          name + " (" + count + " : Int) (" + state + " : ",
          stateType,
          ") : ",
          body.type(),
          " =\n",
          body.term());
    }

    private Value closure(Environment environment) {
      return new Value.Closure(
          StaticType.FUN,
          number ->
              new Value.Closure(
                  StaticType.FUN,
                  value -> body.term().in(environment.with(count, number).with(state, value))));
    }
  }

  private Control() {}

  static Term name(String name) {
    return Term.of(environment -> environment.names().apply(name), name);
  }

  static Term let(String name, Term value, Term body) {
    return Term.of(
        environment -> body.in(environment.with(name, value.in(environment))),
        "\n(let " + name + " = ",
        value,
        " in ",
        body,
        ")");
  }

  static Term sequence(Term first, Term second) {
    if (first == Data.UNIT) {
      return second;
    }
    return Term.of(
        environment -> {
          first.in(environment);
          return second.in(environment);
        },
        "(",
        first,
        ";\n",
        second,
        ")");
  }

  static Term choose(Term test, Term yes, Term no) {
    return Term.of(
        environment -> (test.in(environment).equals(TRUE) ? yes : no).in(environment),
        "(if ",
        test,
        " then ",
        yes,
        "\nelse ",
        no,
        ")");
  }

  static Term function(String parameter, Type.Arrow type, Term body) {
    StaticType annotation = type.erased();
    return Term.of(
        environment ->
            new Value.Closure(
                annotation, argument -> body.in(environment.with(parameter, argument))),
        "(fun (" + parameter + " : ",
        type.domain(),
        ") -> ",
        body,
        ")");
  }

  static Term call(Term function, Term argument) {
    return Term.of(
        environment ->
            environment.contracts().call(function.in(environment), argument.in(environment)),
        "(",
        function,
        " ",
        argument,
        ")");
  }

  static Term loop(Step one, Step other, Term start) {
    return Term.of(
        environment -> start.in(tie(one, other, environment)),
        "\n(let rec ",
        one.text(),
        "\nand ",
        other.text(),
        "\nin ",
        start,
        ")");
  }

  private static Environment tie(Step one, Step other, Environment outer) {
    return outer
        .with(one.name(), () -> one.closure(tie(one, other, outer)))
        .with(other.name(), () -> other.closure(tie(one, other, outer)));
  }

  static Term raise(Typed value) {
    Term checked = value.checked(Type.UNKNOWN);
    return Term.of(
        environment -> {
          throw new Raised(checked.in(environment));
        },
        "(raise ",
        checked,
        ")");
  }

  /** The arms cover every value. */
  static Term match(Term subject, List<Arm> arms, List<Arm> handlers) {
    return Term.of(
        environment -> {
          Value value;
          try {
            value = subject.in(environment);
          } catch (Raised raised) {
            return first(handlers, raised.value, environment)
                .map(body -> environment.met(Event.CAUGHT, body).get())
                .orElseThrow(
                    () ->
                        handlers.isEmpty()
                            ? raised
                            : environment.met(Event.PASSED_HANDLER, raised));
          }
          return first(arms, value, environment).orElseThrow().get();
        },
        "(match ",
        subject,
        " with",
        arms.stream().map(arm -> arm.text("")).toList(),
        handlers.stream().map(arm -> arm.text("exception ")).toList(),
        ")");
  }

  private static Optional<Supplier<Value>> first(List<Arm> arms, Value value, Environment outer) {
    for (Arm arm : arms) {
      Environment inner = arm.pattern().match().apply(value, outer).orElse(null);
      if (inner != null) {
        if (arm.guard() == null || arm.guard().in(inner).equals(TRUE)) {
          return Optional.of(() -> arm.body().in(inner));
        }
        outer.events().add(Event.FAILED_GUARD);
      }
    }
    return Optional.empty();
  }
}
