package org.tailcast.compiler.language;

import java.util.List;

/**
 * Builds one program of the gradually typed lambda calculus. Wherever code meets a type that is
 * only consistent with its own, the builder puts a cast that blames the code's range; where the two
 * are inconsistent, it rejects the program. What one builder makes is of no use to another.
 */
public interface CoreBuilder {
  /** The {@code char}s of the source from {@code start} up to, but without, {@code end}. */
  record Range(int start, int end) {}

  /** The types without parts. */
  enum Base {
    DYN,
    INT,
    FLOAT,
    BOOL,
    UNIT
  }

  /** A gradual type. Types that are written alike are equal. */
  interface Type {}

  /** An expression, whose parts are evaluated from left to right. Use each once. */
  interface Code {
    Type type();
  }

  /** Bind each once, and use it only inside what binds it. */
  interface Variable {}

  Type type(Base base);

  Type functionType(List<Type> parameters, Type result);

  /** It needs at least one field. */
  Type tupleType(List<Type> fields);

  /** The name is what the debugger shows. */
  Variable variable(String name, Type type);

  Code use(Variable variable, Range range);

  Code integer(long value, Range range);

  Code real(double value, Range range);

  Code truth(boolean value, Range range);

  Code apply(Operator operator, List<Code> operands, Range range);

  /** Prints a text, and has the type Unit. */
  Code print(String text, Range range);

  /** Its type is that of the branches if they have the same, and else Dyn. */
  Code choose(Code test, Code consequent, Code alternative, Range range);

  /** Evaluates at least one step, and has the value of the last. */
  Code sequence(List<Code> steps, Range range);

  Code let(Variable variable, Code value, Code body, Range range);

  /** Binds variables that the values, usually functions, may use too. */
  Code letRecursive(List<Variable> variables, List<Code> values, Code body, Range range);

  /** The name is what call stacks show. */
  Code function(String name, List<Variable> parameters, Code body, Range range);

  /** In tail position it takes no space, even under casts. */
  Code call(Code function, List<Code> arguments, Range range);

  Code tuple(List<Code> fields, Range range);

  /** Fields count from 0. */
  Code field(Code tuple, int index, Range range);

  /** A cast that the program asks for. */
  Code cast(Code value, Type target, Range range);

  void warn(String message, Range range);

  /** The exception to throw for an error in the source. */
  RuntimeException error(String message, Range range);
}
