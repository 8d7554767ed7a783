package org.tailcast.compiler.internal.lang.tc.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.type.set.notation.TypeSyntax;

/** The syntax tree of an expression. Lists and longer tuples are already pairs. */
public sealed interface Term {
  /** What to say of an argument that starts a line, and was meant to stand by itself. */
  String STRAY = "an expression at top level needs let, as in let _ = ...; or is a ; missing?";

  Span span();

  /** The expressions directly inside this one, in the order in which they are written. */
  default List<Term> parts() {
    return List.of();
  }

  /** Text with a syntax error, which has been reported. */
  record Invalid(Span span) implements Term {}

  /** A literal. */
  record Constant(Object value, Span span) implements Term {}

  /** A variable or a built-in, perhaps of a module: {@code List.map}. */
  record Name(@Nullable String module, String name, Span span) implements Term {
    @Override
    public String toString() {
      return module == null ? name : module + "." + name;
    }
  }

  /** An operator with its operands. */
  record Operation(Form form, List<Term> parts, Span span) implements Term {
    public Term part(int index) {
      return parts.get(index);
    }
  }

  /** What an {@link Operation} does. */
  enum Form {
    /** {@code (a, b)} or {@code a :: b}. */
    PAIR,
    NEGATE,
    NOT,
    AND,
    OR,
    /** {@code !r}. */
    READ,
    /** {@code r := v}. */
    WRITE,
    /** {@code [|a, b|]}. */
    ARRAY,
    /** {@code a.(i)}. */
    INDEX,
    /** {@code a.(i) := v}. */
    STORE
  }

  /** Arithmetic, a comparison or {@code ^}. */
  record Binary(String operator, Term left, Term right, Span span) implements Term {
    @Override
    public List<Term> parts() {
      return List.of(left, right);
    }
  }

  /** {@code (e : T)}, or a body with its result annotation; {@code place} says which. */
  record Ascription(Term value, TypeSyntax type, String place, Span span) implements Term {
    @Override
    public List<Term> parts() {
      return List.of(value);
    }
  }

  /** {@code f a}, or {@code a |> f}, in which the argument is evaluated first. */
  record Application(Term function, Term argument, boolean isPiped, Span span) implements Term {
    @Override
    public List<Term> parts() {
      return isPiped ? List.of(argument, function) : List.of(function, argument);
    }
  }

  /** {@code e is T}. */
  record Is(Term subject, TypeSyntax type, Span span) implements Term {
    @Override
    public List<Term> parts() {
      return List.of(subject);
    }
  }

  /** {@code a; b}, perhaps as an item of a list or an array. */
  record Sequence(Term first, Term second, boolean isItem, Span span) implements Term {
    @Override
    public List<Term> parts() {
      return List.of(first, second);
    }
  }

  /** {@code {x = e}}, or with a {@code base}, {@code {r with x = e}}. */
  record Fields(@Nullable Term base, List<String> labels, List<Term> values, Span span)
      implements Term {
    @Override
    public List<Term> parts() {
      return base == null ? values : Stream.concat(Stream.of(base), values.stream()).toList();
    }
  }

  /** {@code r.x}. */
  record Selection(Term record, String label, Span span) implements Term {
    @Override
    public List<Term> parts() {
      return List.of(record);
    }
  }

  /** A function of one parameter, which may be {@code _}. */
  record Fun(
      String name, Pattern.Name parameter, @Nullable TypeSyntax annotation, Term body, Span span)
      implements Term {
    @Override
    public List<Term> parts() {
      return List.of(body);
    }
  }

  /** {@code pattern [: T] = e}. */
  record Bind(Pattern pattern, @Nullable TypeSyntax annotation, Term value) {}

  /** {@code let [rec] bind and bind ...}. */
  record Group(boolean isRecursive, List<Bind> binds) {}

  /** {@code let ... in e}. */
  record Let(Group group, Term body, Span span) implements Term {
    @Override
    public List<Term> parts() {
      return Stream.concat(group.binds().stream().map(Bind::value), Stream.of(body)).toList();
    }
  }

  /** {@code if}, with or without {@code else}. */
  record If(Term test, Term consequent, @Nullable Term alternative, Span span) implements Term {
    @Override
    public List<Term> parts() {
      return alternative == null
          ? List.of(test, consequent)
          : List.of(test, consequent, alternative);
    }
  }

  /** {@code | pattern [if guard] -> e}. */
  record Arm(Pattern pattern, @Nullable Term guard, Term body) {}

  /** {@code match}. The {@code handlers} are its {@code exception} arms. */
  record Match(Term subject, List<Arm> arms, List<Arm> handlers, Span span) implements Term {
    public List<Arm> allArms() {
      return Stream.concat(arms.stream(), handlers.stream()).toList();
    }

    @Override
    public List<Term> parts() {
      List<Term> parts = new ArrayList<>(List.of(subject));
      for (Arm arm : allArms()) {
        if (arm.guard() != null) {
          parts.add(arm.guard());
        }
        parts.add(arm.body());
      }
      return parts;
    }
  }
}
