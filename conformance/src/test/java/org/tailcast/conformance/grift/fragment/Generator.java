package org.tailcast.conformance.grift.fragment;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Makes a term from the actual type of its value and a less precise view, its static type. Now and
 * then the actual type changes where the view hides it, so that a cast fails later.
 */
public final class Generator {
  private record Type(String head, Type left, Type right) {
    static final Type INT = new Type("Int", null, null);
    static final Type BOOL = new Type("Bool", null, null);
    static final Type DYN = new Type("Dyn", null, null);

    boolean is(String other) {
      return head.equals(other);
    }

    @Override
    public String toString() {
      if (left == null) {
        return head;
      }
      return is("->") ? "(" + left + " -> " + right + ")" : "(Tuple " + left + " " + right + ")";
    }
  }

  private record Variable(String name, Type actual, Type view) {}

  private final SplittableRandom random;
  private final int liesInHundred;
  private int labels;

  public Generator(long seed) {
    random = new SplittableRandom(seed);
    liesInHundred = random.nextInt(30);
  }

  public String program() {
    Type actual = chance(75) ? type(0) : type(2);
    return infer(actual, chance(85) ? actual : blur(actual), List.of(), 2 + random.nextInt(5));
  }

  private String infer(Type actual, Type view, List<Variable> scope, int depth) {
    List<Variable> fitting = scope.stream().filter(each -> each.actual().equals(actual)).toList();
    if (!fitting.isEmpty() && chance(depth <= 0 ? 90 : 30)) {
      Variable variable = pick(fitting);
      return variable.view().equals(view) ? variable.name() : annotate(variable.name(), view);
    }
    List<Variable> functions =
        scope.stream()
            .filter(each -> each.actual().is("->") && each.actual().right().equals(actual))
            .toList();
    if (!functions.isEmpty() && depth >= 0 && chance(60)) {
      Variable function = pick(functions);
      String operand = check(function.actual().left(), left(function.view()), scope, depth - 1);
      return annotate("(" + function.name() + " " + operand + ")", view);
    }
    int choice = depth <= 0 ? 99 : random.nextInt(100);
    if (choice < 35) {
      Type operand = type(2);
      Type operator = view.is("Dyn") && chance(50) ? view : new Type("->", blur(operand), view);
      return "("
          + infer(new Type("->", operand, actual), operator, scope, depth - 1)
          + " "
          + check(operand, left(operator), scope, depth - 1)
          + ")";
    } else if (choice < 45) {
      return projection(actual, view, scope, depth - 1);
    } else if (choice < 70 || view.is("Dyn")) {
      return annotate(check(actual, view, scope, depth - 1), view);
    }
    return construct(actual, view, scope, depth - 1);
  }

  private String projection(Type actual, Type view, List<Variable> scope, int depth) {
    Type other = type(1);
    boolean first = chance(50);
    Type pair = first ? new Type("Tuple", actual, other) : new Type("Tuple", other, actual);
    Type seen = first ? new Type("Tuple", view, blur(other)) : new Type("Tuple", blur(other), view);
    String term = infer(pair, view.is("Dyn") && chance(50) ? view : seen, scope, depth);
    return "(tuple-proj " + term + (first ? " 0)" : " 1)");
  }

  private String construct(Type actual, Type view, List<Variable> scope, int depth) {
    if (actual.is("Bool")) {
      return chance(50) ? "#t" : "#f";
    } else if (actual.is("Int")) {
      return depth < 0 || chance(30)
          ? Integer.toString(random.nextInt(-9, 100))
          : "(+ "
              + check(actual, view, scope, depth)
              + " "
              + check(actual, view, scope, depth)
              + ")";
    } else if (actual.is("Tuple")) {
      return "(tuple "
          + infer(actual.left(), view.left(), scope, depth)
          + " "
          + infer(actual.right(), view.right(), scope, depth)
          + ")";
    }
    if (view.left().is("Dyn") && view.right().is("Dyn") && chance(50)) {
      return bare(actual, view, scope, depth);
    }
    Variable parameter = parameter(actual, view);
    List<Variable> inner = extend(scope, parameter);
    String formal = "[" + parameter.name() + " : " + view.left() + "]";
    if (chance(50)) {
      return "(lambda (" + formal + ") " + infer(actual.right(), view.right(), inner, depth) + ")";
    }
    return "(lambda ("
        + (view.left().is("Dyn") && chance(50) ? parameter.name() : formal)
        + ") : "
        + view.right()
        + " "
        + check(actual.right(), view.right(), inner, depth)
        + ")";
  }

  private String bare(Type actual, Type view, List<Variable> scope, int depth) {
    Variable parameter = parameter(actual, view);
    Type result = view.is("Dyn") ? view : view.right();
    return "(lambda ("
        + parameter.name()
        + ") "
        + check(actual.right(), result, extend(scope, parameter), depth)
        + ")";
  }

  private String check(Type actual, Type view, List<Variable> scope, int depth) {
    if (random.nextInt(150) == 0) {
      Type wrong = type(1);
      return wrong.is("->")
          ? bare(wrong, wrong, scope, depth - 1)
          : infer(wrong, wrong, scope, depth);
    }
    Type told = lie(actual, view);
    return told.is("->") && chance(25)
        ? bare(told, view, scope, depth - 1)
        : infer(told, blur(told), scope, depth);
  }

  /** There are few names, so that some are shadowed. */
  private Variable parameter(Type actual, Type view) {
    return new Variable("x" + random.nextInt(5), actual.left(), left(view));
  }

  private static List<Variable> extend(List<Variable> scope, Variable variable) {
    List<Variable> inner = new ArrayList<>(scope);
    inner.removeIf(each -> each.name().equals(variable.name()));
    inner.add(variable);
    return inner;
  }

  private static Type left(Type view) {
    return view.is("Dyn") ? view : view.left();
  }

  private String annotate(String term, Type type) {
    return "(ann " + term + " " + type + (chance(90) ? " \"l" + labels++ + "\")" : ")");
  }

  private Type type(int depth) {
    if (depth == 0 || chance(35)) {
      return chance(70) ? Type.INT : Type.BOOL;
    }
    return new Type(chance(70) ? "->" : "Tuple", type(depth - 1), type(depth - 1));
  }

  private Type blur(Type type) {
    if (chance(30)) {
      return Type.DYN;
    }
    return type.left() == null
        ? type
        : new Type(type.head(), blur(type.left()), blur(type.right()));
  }

  private Type lie(Type actual, Type view) {
    if (view.is("Dyn") && chance(liesInHundred)) {
      return type(1);
    }
    if (actual.left() == null) {
      return actual;
    }
    return new Type(
        actual.head(),
        lie(actual.left(), left(view)),
        lie(actual.right(), view.is("Dyn") ? view : view.right()));
  }

  private Variable pick(List<Variable> variables) {
    return variables.get(random.nextInt(variables.size()));
  }

  private boolean chance(int inHundred) {
    return random.nextInt(100) < inHundred;
  }
}
