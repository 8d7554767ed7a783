package org.tailcast.vm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.tailcast.vm.ProgramBuilder.Entry;
import org.tailcast.vm.internal.bytecode.BytecodeFunction;
import org.tailcast.vm.internal.bytecode.Constant;
import org.tailcast.vm.internal.bytecode.Instruction;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.bytecode.Operand;
import org.tailcast.vm.internal.bytecode.Signature;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.value.Builtin;
import org.tailcast.vm.internal.value.Representation;

/** The code of one function of a {@link ProgramBuilder}. It is also the operand that names it. */
public final class FunctionBuilder {
  private static final int UNPLACED = -1;

  private final ProgramBuilder program;
  private final int index;
  private final String name;
  private final Signature signature;
  private final List<Integer> annotations = new ArrayList<>();
  private final List<Representation> locals = new ArrayList<>();
  private final List<Entry> targets = new ArrayList<>();

  /** Until the end, the operand of a jump is an index into the targets. */
  private final List<Instruction> code = new ArrayList<>();

  private int captures;

  FunctionBuilder(ProgramBuilder program, int index, String name, String signature) {
    this.program = program;
    this.index = index;
    this.name = name;
    this.signature = signature(signature);
  }

  /** Says how many leading parameters a closure of this function holds. By default it is none. */
  public FunctionBuilder captures(int count) {
    captures = Objects.checkIndex(count, signature.parameters().size() + 1);
    return this;
  }

  /**
   * Gives the type of the closure, for the set-theoretic semantics. Each further call gives that of
   * a partial application with one more argument.
   */
  public FunctionBuilder annotate(Entry type) {
    annotations.add(program.indexOf(type, Operand.TYPE));
    return this;
  }

  /** Adds a slot, and returns its number. */
  public int local(String representation) {
    locals.add(representation(representation));
    return signature.parameters().size() + locals.size() - 1;
  }

  /** A target for jumps, to be {@linkplain #place placed} once. */
  public Entry label() {
    return new Entry(this, Operand.FORWARD, UNPLACED);
  }

  /** Makes a label stand for the next instruction. */
  public FunctionBuilder place(Entry label) {
    if (label.owner != this || label.index != UNPLACED) {
      throw new IllegalArgumentException("expected a label of " + name + " that is not yet placed");
    }
    label.index = code.size();
    return this;
  }

  /**
   * Adds an instruction.
   *
   * @param operands a number as an {@code Integer}, {@code Long} or {@code Double}; a slot, a
   *     field, a place or a count as an {@code Integer}; a function as its builder; a type, cast,
   *     global or label as its {@link Entry}; and as a {@code String} a text, a literal in {@code
   *     .tc} notation, a built-in operation, a representation, a signature, a layout such as {@code
   *     "int ref"} or a shape such as {@code "x y"}
   * @throws IllegalArgumentException if the mnemonic is unknown, or the operands are not its own
   */
  public FunctionBuilder add(String mnemonic, Object... operands) {
    Opcode opcode = spelled(mnemonic, Opcode.values(), Opcode::mnemonic, "instruction");
    List<Operand> kinds = opcode.operands();
    if (operands.length != kinds.size()) {
      throw new IllegalArgumentException(mnemonic + " takes the operands " + kinds);
    }
    int first = operands.length > 0 ? operand(kinds.get(0), operands[0]) : 0;
    int second = operands.length > 1 ? operand(kinds.get(1), operands[1]) : 0;
    code.add(new Instruction(opcode, first, second, program.position));
    return this;
  }

  private int operand(Operand kind, Object value) {
    return switch (kind) {
      case NUMBER -> append(program.constants, number(value));
      case TEXT -> append(program.constants, new Constant.Text(as(String.class, value)));
      case DATUM -> append(program.constants, new Constant.Datum(as(String.class, value)));
      case SHAPE -> append(program.constants, shape(as(String.class, value)));
      case SLOT, FIELD, PLACE, COUNT ->
          Objects.checkIndex(as(Integer.class, value), Integer.MAX_VALUE);
      case GLOBAL, CAST, TYPE -> program.indexOf(value, kind);
      case FORWARD, BACKWARD -> append(targets, own(as(Entry.class, value)));
      case FUNCTION -> as(FunctionBuilder.class, value).indexIn(program);
      case SIGNATURE -> append(program.signatures, signature(as(String.class, value)));
      case LAYOUT -> append(program.layouts, representations(as(String.class, value)));
      case BUILTIN ->
          spelled(
                  as(String.class, value),
                  Builtin.values(),
                  Builtin::toString,
                  "built-in operation")
              .code();
      case REPRESENTATION -> representation(as(String.class, value)).code();
    };
  }

  private static Constant shape(String labels) {
    return new Constant.Labels(labels.isBlank() ? List.of() : List.of(labels.strip().split(" +")));
  }

  private Entry own(Entry label) {
    if (label.owner != this) {
      throw new IllegalArgumentException("expected a label of " + name);
    }
    return label;
  }

  private int indexIn(ProgramBuilder user) {
    if (user != program) {
      throw new IllegalArgumentException(name + " belongs to another builder");
    }
    return index;
  }

  private static Constant number(Object value) {
    if (value instanceof Double number) {
      return new Constant.Numeric(Representation.FLOAT, Double.doubleToRawLongBits(number));
    }
    long bits = value instanceof Integer number ? number.longValue() : as(Long.class, value);
    return new Constant.Numeric(Representation.INT, bits);
  }

  private static <T> int append(List<T> pool, T entry) {
    pool.add(entry);
    return pool.size() - 1;
  }

  private static <T> T as(Class<T> type, Object value) {
    if (!type.isInstance(value)) {
      throw new IllegalArgumentException(
          "expected an operand of the class " + type.getSimpleName() + ", not " + value);
    }
    return type.cast(value);
  }

  private static <T> T spelled(
      String word, T[] choices, Function<T, String> spelling, String what) {
    for (T choice : choices) {
      if (spelling.apply(choice).equals(word)) {
        return choice;
      }
    }
    throw new IllegalArgumentException("unknown " + what + ": " + word);
  }

  static Representation representation(String word) {
    return spelled(word, Representation.values(), Representation::toString, "representation");
  }

  private static List<Representation> representations(String words) {
    return words.isBlank()
        ? List.of()
        : Arrays.stream(words.strip().split("\\s+")).map(FunctionBuilder::representation).toList();
  }

  private static Signature signature(String text) {
    int arrow = text.indexOf("->");
    if (arrow < 0) {
      throw new IllegalArgumentException("expected a signature such as int -> ref, not " + text);
    }
    return new Signature(
        representations(text.substring(0, arrow)),
        representation(text.substring(arrow + 2).strip()));
  }

  BytecodeFunction finish() {
    List<Instruction> linked = code.stream().map(this::withTarget).toList();
    return new BytecodeFunction(name, signature, captures, annotations, locals, linked, List.of());
  }

  private Instruction withTarget(Instruction instruction) {
    if (!instruction.opcode().isJump()) {
      return instruction;
    }
    int target = targets.get(instruction.first()).index;
    if (target == UNPLACED) {
      throw new Rejection(name + " jumps to a label that is not placed", instruction.span());
    }
    return new Instruction(instruction.opcode(), target, 0, instruction.span());
  }
}
