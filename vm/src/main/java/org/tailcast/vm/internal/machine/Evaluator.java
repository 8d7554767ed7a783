package org.tailcast.vm.internal.machine;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.casts.Thunk;
import org.tailcast.vm.internal.data.Pair;
import org.tailcast.vm.internal.failure.RunError;
import org.tailcast.vm.internal.values.Block;
import org.tailcast.vm.internal.values.Representation;
import org.tailcast.vm.internal.values.Vectors;

/**
 * Runs the instructions that stay inside one call.
 *
 * <p>The loop keeps the machine's registers in locals, and leaves the less common opcodes to other
 * methods: HotSpot compiles a small loop better, and one of over 8,000 bytes not at all.
 */
final class Evaluator {
  private static final Representation REFERENCE = Representation.REFERENCE;

  private final Machine machine;
  private final State state;
  private final long hotThreshold;
  private final @Nullable Tracer tracer;

  Evaluator(Machine machine, State state) {
    this.machine = machine;
    this.state = state;
    hotThreshold = machine.settings().hotThreshold();
    Consumer<String> trace = machine.settings().trace();
    tracer = trace == null ? null : new Tracer(machine, state, trace);
  }

  /** Runs up to a call, a return or the back edge of a hot loop, and returns that instruction. */
  Operation runToTransfer() {
    long[] numbers = state.operands.numbers;
    Object[] references = state.operands.references;
    long[] numberSlots = state.environment.numbers;
    Object[] referenceSlots = state.environment.references;
    int base = state.base;
    int top = state.top;
    Operation operation = Objects.requireNonNull(state.code);
    try {
      while (true) {
        if (tracer != null) {
          tracer.trace(operation, top);
        }
        Operation next = operation.next;
        switch (operation.opcode) {
          case CONSTANT -> numbers[top++] = operation.bits;
          case LOAD -> {
            if (operation.pushed == REFERENCE) {
              references[top++] = referenceSlots[base + operation.place];
            } else {
              numbers[top++] = numberSlots[base + operation.place];
            }
          }
          case STORE -> {
            if (operation.popped == REFERENCE) {
              referenceSlots[base + operation.place] = references[--top];
            } else {
              numberSlots[base + operation.place] = numbers[--top];
            }
          }
          case LITERAL, TYPE_VALUE, CAST_VALUE -> references[top++] = operation.datum;
          case FORCE -> {
            references[top - 1] = Thunk.peek(references[top - 1]);
            if (references[top - 1] instanceof Thunk) {
              return operation;
            }
          }
          case IS -> numbers[top - 1] = operation.test.test(references[top - 1]) ? 1 : 0;
          case FIRST -> references[top - 1] = Pair.first(references[top - 1]);
          case SECOND -> references[top - 1] = Pair.second(references[top - 1]);
          case PAIR,
              NUMBER_ADD,
              NUMBER_SUBTRACT,
              NUMBER_MULTIPLY,
              NUMBER_DIVIDE,
              NUMBER_REMAINDER ->
              references[--top - 1] =
                  DataOperations.binary(operation.opcode, references[top - 1], references[top]);
          case SAME, ORDER_LESS, ORDER_LESS_EQUAL, ORDER_GREATER_EQUAL, ORDER_GREATER ->
              numbers[--top - 1] =
                  DataOperations.compare(operation.opcode, references[top - 1], references[top])
                      ? 1
                      : 0;
          case DROP -> top--;
          case JUMP -> next = operation.target;
          case JUMP_IF -> next = numbers[--top] != 0 ? operation.target : next;
          case JUMP_UNLESS -> next = numbers[--top] == 0 ? operation.target : next;
          case LOOP -> {
            machine.stopIfCancelled();
            if (operation.loop != null || operation.heat++ == hotThreshold) {
              return operation;
            }
            next = operation.target;
          }
          case RETURN,
              CAST_PEND,
              CALL,
              TAILCALL,
              TAILCAST,
              CALL_DIRECT,
              TAILCALL_DIRECT,
              TAILCAST_DIRECT -> {
            return operation;
          }
          case ADD -> numbers[--top - 1] += numbers[top];
          case SUBTRACT -> numbers[--top - 1] -= numbers[top];
          case MULTIPLY -> numbers[--top - 1] *= numbers[top];
          case LESS -> numbers[--top - 1] = numbers[top - 1] < numbers[top] ? 1 : 0;
          case EQUAL -> numbers[--top - 1] = numbers[top - 1] == numbers[top] ? 1 : 0;
          case DIVIDE,
              REMAINDER,
              SHIFT_LEFT,
              SHIFT_RIGHT,
              AND,
              OR,
              XOR,
              LESS_EQUAL,
              GREATER_EQUAL,
              GREATER,
              FLOAT_ADD,
              FLOAT_SUBTRACT,
              FLOAT_MULTIPLY,
              FLOAT_DIVIDE,
              FLOAT_REMAINDER,
              FLOAT_MIN,
              FLOAT_MAX,
              FLOAT_POWER,
              FLOAT_LESS,
              FLOAT_LESS_EQUAL,
              FLOAT_EQUAL,
              FLOAT_GREATER_EQUAL,
              FLOAT_GREATER ->
              numbers[--top - 1] =
                  Calculator.binary(operation.opcode, numbers[top - 1], numbers[top]);
          case TO_FLOAT,
              FLOAT_TO_INT,
              FLOAT_NEGATE,
              FLOAT_ABS,
              FLOAT_SQRT,
              FLOAT_EXP,
              FLOAT_LOG,
              FLOAT_SIN,
              FLOAT_COS,
              FLOAT_TAN,
              FLOAT_ASIN,
              FLOAT_ACOS,
              FLOAT_ATAN,
              FLOAT_ROUND,
              FLOAT_FLOOR,
              FLOAT_CEILING,
              FLOAT_TRUNCATE ->
              numbers[top - 1] = Calculator.unary(operation.opcode, numbers[top - 1]);
          default -> top = runOnData(operation, top);
        }
        operation = next;
      }
    } finally {
      state.code = operation;
      state.top = top;
    }
  }

  /** Runs an instruction on casts, the heap or the console, and returns the new top. */
  private int runOnData(Operation operation, int top) {
    ValueStack stack = state.operands;
    int popCount = operation.effect.pops().size();
    int at = top - popCount;
    Representation popped = operation.popped;
    Representation pushed = operation.pushed;
    switch (operation.opcode) {
      case GLOBAL -> stack.unbox(at, pushed, operation.global.get());
      case DEFINE -> operation.global.define(stack.box(at, popped));
      case ASSERT -> RunError.unless(stack.numbers[at], operation.text);
      case CAST -> {
        machine.statistics().countCast();
        stack.unbox(at, pushed, operation.conversion.apply(stack.box(at, popped)));
      }
      case MONOTONIC, VIEW ->
          stack.references[at] = operation.conversion.apply(stack.references[at]);
      case CLOSURE ->
          stack.references[at] =
              popCount == 0 ? operation.callee.closed() : stack.pack(at, operation.layout);
      case TUPLE -> stack.references[at] = stack.pack(at, operation.layout);
      case FIELD -> {
        Block tuple = Block.of(stack.references[at], operation.layout);
        if (pushed == REFERENCE) {
          stack.references[at] = tuple.reference(operation.place);
        } else {
          stack.numbers[at] = tuple.number(operation.place);
        }
      }
      case BOX -> stack.references[at] = createVector(1, popped, at);
      case VECTOR -> stack.references[at] = createVector(stack.numbers[at], popped, at + 1);
      case VECTOR_GET -> readElement(pushed, at);
      case VECTOR_SET -> writeElement(popped, at);
      case VECTOR_LENGTH -> stack.numbers[at] = Vectors.length(stack.references[at]);
      case WRAP -> stack.references[at] = stack.box(at, popped);
      case UNWRAP -> stack.unbox(at, pushed, stack.references[at]);
      case CAST_APPLY -> {
        machine.statistics().countCast();
        combine(operation, at, top);
      }
      case BUILTIN, SHOW, THUNK, TYPE_MAKE, CAST_MAKE, CAST_DELAY -> combine(operation, at, top);
      case READ_LINE -> stack.references[at] = machine.console().readLine();
      case PRINT_STRING -> machine.console().printString(stack.references[at]);
      case PRINT_TEXT -> machine.console().print(operation.text);
      default -> {
        long second = popCount > 1 ? stack.numbers[at + 1] : 0;
        stack.numbers[at] = machine.console().perform(operation.opcode, stack.numbers[at], second);
      }
    }
    return operation.effect.push() == null ? at : at + 1;
  }

  private void combine(Operation operation, int at, int top) {
    Object[] references = state.operands.references;
    references[at] = operation.combinator.apply(Arrays.copyOfRange(references, at, top));
  }

  private Object createVector(long length, Representation element, int at) {
    ValueStack stack = state.operands;
    return switch (element) {
      case INT -> Vectors.createInt(length, stack.numbers[at]);
      case FLOAT -> Vectors.createFloat(length, Double.longBitsToDouble(stack.numbers[at]));
      case REFERENCE -> Vectors.createReference(length, stack.references[at]);
    };
  }

  private void readElement(Representation element, int at) {
    ValueStack stack = state.operands;
    Object vector = stack.references[at];
    long index = stack.numbers[at + 1];
    switch (element) {
      case INT -> stack.numbers[at] = Vectors.getInt(vector, index);
      case FLOAT -> stack.numbers[at] = Double.doubleToRawLongBits(Vectors.getFloat(vector, index));
      case REFERENCE -> stack.references[at] = Vectors.getReference(vector, index);
    }
  }

  private void writeElement(Representation element, int at) {
    ValueStack stack = state.operands;
    Object vector = stack.references[at];
    long index = stack.numbers[at + 1];
    switch (element) {
      case INT -> Vectors.setInt(vector, index, stack.numbers[at + 2]);
      case FLOAT -> Vectors.setFloat(vector, index, Double.longBitsToDouble(stack.numbers[at + 2]));
      case REFERENCE -> Vectors.setReference(vector, index, stack.references[at + 2]);
    }
  }
}
