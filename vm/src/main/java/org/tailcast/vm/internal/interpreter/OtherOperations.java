package org.tailcast.vm.internal.interpreter;

import java.util.Arrays;
import org.tailcast.vm.internal.diagnostics.RunError;
import org.tailcast.vm.internal.link.Operation;
import org.tailcast.vm.internal.runtime.Run;
import org.tailcast.vm.internal.value.ArrayCell;
import org.tailcast.vm.internal.value.RefCell;
import org.tailcast.vm.internal.value.Representation;
import org.tailcast.vm.internal.value.Vectors;

/** The instructions that are too rare, or too slow anyway, to have a place in the evaluator. */
final class OtherOperations {
  private final Run run;
  private final ValueStack stack;

  OtherOperations(Run run, ValueStack stack) {
    this.run = run;
    this.stack = stack;
  }

  /** Takes the operands from a position up, and puts any result at another. */
  void run(Operation operation, int at, int to) {
    Representation popped = operation.popped();
    switch (operation.opcode()) {
      case DEFINE -> operation.global().define(stack.box(at, popped));
      case ASSERT -> RunError.unless(stack.numbers[at], operation.text());
      case MONOTONIC, VIEW ->
          stack.references[to] = operation.conversion().apply(stack.references[at]);
      case BOX -> stack.references[to] = createVector(1, popped, at);
      case VECTOR -> stack.references[to] = createVector(stack.numbers[at], popped, at + 1);
      case VECTOR_LENGTH -> stack.numbers[to] = Vectors.length(stack.references[at]);
      case WRAP -> stack.references[to] = stack.box(at, popped);
      case UNWRAP -> stack.unbox(to, operation.pushed(), stack.references[at]);
      case CAST_APPLY -> {
        run.statistics().countCast();
        combine(operation, at, to);
      }
      case REF_SET -> RefCell.set(stack.references[at], stack.references[at + 1]);
      case ARRAY_SET ->
          ArrayCell.set(stack.references[at], stack.references[at + 1], stack.references[at + 2]);
      case RECORD, RECORD_WITH, ARRAY, BUILTIN, SHOW, THUNK, TYPE_MAKE, CAST_MAKE, CAST_DELAY ->
          combine(operation, at, to);
      case READ_LINE -> stack.references[to] = run.console().readLine();
      case SYSTEM ->
          stack.references[to] =
              run.console().system(stack.references[at], stack.references[at + 1]);
      case PRINT_STRING -> run.console().printString(stack.references[at]);
      case PRINT_TEXT -> run.console().print(operation.text());
      default -> {
        long second = operation.effect().pops().size() > 1 ? stack.numbers[at + 1] : 0;
        stack.numbers[to] = run.console().perform(operation.opcode(), stack.numbers[at], second);
      }
    }
  }

  private void combine(Operation operation, int at, int to) {
    Object[] operands =
        Arrays.copyOfRange(stack.references, at, at + operation.effect().pops().size());
    stack.references[to] = operation.combinator().apply(operands);
  }

  private Object createVector(long length, Representation element, int at) {
    return switch (element) {
      case INT -> Vectors.createInt(length, stack.numbers[at]);
      case FLOAT -> Vectors.createFloat(length, Double.longBitsToDouble(stack.numbers[at]));
      case REFERENCE -> Vectors.createReference(length, stack.references[at]);
    };
  }
}
