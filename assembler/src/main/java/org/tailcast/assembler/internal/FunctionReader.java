package org.tailcast.assembler.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.BytecodeFunction;
import org.tailcast.vm.internal.bytecode.Instruction;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.bytecode.Operand;
import org.tailcast.vm.internal.bytecode.Signature;
import org.tailcast.vm.internal.bytecode.SlotName;
import org.tailcast.vm.internal.diagnostics.InputLimit;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.diagnostics.SpellingHint;
import org.tailcast.vm.internal.value.Annotated;
import org.tailcast.vm.internal.value.Builtin;
import org.tailcast.vm.internal.value.Representation;

/** Reads one function, a line at a time. */
final class FunctionReader {
  private static final Map<String, Opcode> OPCODES =
      Stream.of(Opcode.values())
          .collect(Collectors.toUnmodifiableMap(Opcode::mnemonic, opcode -> opcode));

  /** The end of a slot's name that holds to the end of the function. */
  private static final int OPEN = -1;

  private record Jump(int instruction, Name label) {}

  private final Declarations module;
  private final Name name;
  private final Signature signature;
  private final int captures;
  private final Names slots = new Names("slot");
  private final Names labels = new Names("label");
  private final List<String> slotStems = new ArrayList<>();
  private final List<Representation> representations = new ArrayList<>();
  private final List<Integer> annotations = new ArrayList<>();
  private final List<Instruction> code = new ArrayList<>();
  private final List<Span> written = new ArrayList<>();
  private final List<Jump> jumps = new ArrayList<>();
  private @Nullable List<SlotName> slotNames;

  /** Reads the rest of {@code .function NAME [CAPTURES] (PARAMETERS) -> RESULT}. */
  FunctionReader(Declarations module, Line line) {
    this.module = module;
    name = module.functionNames.read(line);
    if (line.accept("[")) {
      slotsUpTo("]", line);
    }
    captures = representations.size();
    line.expect("(");
    slotsUpTo(")", line);
    InputLimit.WIDTH.require(representations.size(), name.span());
    line.expect("->");
    signature = new Signature(representations, Literals.representation(line));
  }

  private void slotsUpTo(String closer, Line line) {
    if (!line.accept(closer)) {
      declareSlots(line);
      line.expect(closer);
    }
  }

  /** Reads {@code NAME: REPRESENTATION, ...}. */
  void declareSlots(Line line) {
    do {
      Name slot = slots.read(line);
      slots.declare(slot, representations.size());
      line.expect(":");
      representations.add(Literals.representation(line));
      slotStems.add(slot.stem());
    } while (line.accept(","));
  }

  /** Reads the rest of {@code .annotations TYPE, none, ...}. */
  void annotate(Line line) {
    do {
      annotations.add(line.acceptWord("none") ? Annotated.NONE : module.types.read(line));
    } while (line.accept(","));
  }

  /** Reads the rest of {@code .names SLOT [as "NAME"] [FROM..[TO]], ...}. */
  void nameSlots(Line line) {
    if (slotNames == null) {
      slotNames = new ArrayList<>();
    }
    for (boolean more = !line.atEnd(); more; more = line.accept(",")) {
      Name slot = slots.read(line);
      String text = line.acceptWord("as") ? line.string("a name in double quotes") : slot.stem();
      int start = 0;
      int end = OPEN;
      if (Character.isDigit(line.peek())) {
        start = line.natural("an instruction's number");
        line.expect("..");
        end = Character.isDigit(line.peek()) ? line.natural("an instruction's number") : OPEN;
      }
      slotNames.add(new SlotName(text, slots.indexOf(slot), start, end));
    }
  }

  /** Reads any labels, and then an instruction if there is one. */
  void instruction(Line line) {
    while (!line.atEnd()) {
      Name word = line.name("an instruction or a label");
      if (line.accept(":")) {
        labels.declare(word, code.size());
        continue;
      }
      Opcode opcode = OPCODES.get(word.key());
      if (opcode == null) {
        throw new Rejection(
            "unknown instruction "
                + Spelling.brief(word.key())
                + SpellingHint.among(word.key(), OPCODES.keySet()),
            word.span());
      }
      int first = opcode.operands().isEmpty() ? 0 : operand(opcode.operands().get(0), line);
      int second = opcode.operands().size() < 2 ? 0 : secondOperand(opcode, first, line);
      Span own = line.since(word.span().start());
      written.add(own);
      code.add(
          new Instruction(
              opcode,
              first,
              second,
              line.accept("@") ? module.sources.position(line) : module.sources.own(own)));
      return;
    }
  }

  private int secondOperand(Opcode opcode, int first, Line line) {
    if (line.accept(",")) {
      return operand(opcode.operands().get(1), line);
    }
    if (opcode != Opcode.CAST) {
      throw line.expected(
          "',' and then a " + opcode.operands().get(1).name().toLowerCase(Locale.ROOT));
    }
    return module.casts.result(first).code();
  }

  private int operand(Operand operand, Line line) {
    return switch (operand) {
      case NUMBER -> module.constants.operand(line, Literals::number);
      case TEXT -> module.constants.operand(line, Literals::text);
      case DATUM -> module.constants.operand(line, Literals::datum);
      case SHAPE -> module.constants.operand(line, Literals::shape);
      case PLACE -> line.natural("the place of a label, from 0");
      case COUNT -> line.natural("a number of values");
      case SLOT -> slots.lookUp(line);
      case GLOBAL -> module.globalNames.lookUp(line);
      case FORWARD, BACKWARD -> {
        jumps.add(new Jump(code.size(), labels.read(line)));
        yield 0;
      }
      case FUNCTION -> module.functionNames.lookUp(line);
      case SIGNATURE -> module.signatures.operand(line, Literals::signature);
      case LAYOUT -> module.layouts.operand(line, Literals::layout);
      case FIELD -> line.natural("the number of a field, from 0");
      case CAST -> module.casts.read(line);
      case TYPE -> module.types.read(line);
      case BUILTIN -> builtin(line).code();
      case REPRESENTATION -> Literals.representation(line).code();
    };
  }

  private static Builtin builtin(Line line) {
    for (Builtin builtin : Builtin.values()) {
      if (line.acceptWord(builtin.toString())) {
        return builtin;
      }
    }
    throw line.expected("a built-in operation, such as show");
  }

  BytecodeFunction finish() {
    jumps.forEach(this::resolve);
    List<Representation> locals =
        representations.subList(signature.parameters().size(), representations.size());
    return new BytecodeFunction(
        name.stem(), signature, captures, annotations, locals, code, closedNames());
  }

  private void resolve(Jump jump) {
    Instruction instruction = code.get(jump.instruction());
    int target = labels.indexOf(jump.label());
    String fault = null;
    if (target == code.size()) {
      fault = "no instruction follows the label " + jump.label().key();
    } else if (instruction.opcode() == Opcode.LOOP && target > jump.instruction()) {
      fault = "loop goes back; use jump to go forward";
    } else if (instruction.opcode() != Opcode.LOOP && target <= jump.instruction()) {
      fault = "a jump goes forward; only loop goes back";
    }
    if (fault != null) {
      throw new Rejection(fault, jump.label().span());
    }
    code.set(
        jump.instruction(), new Instruction(instruction.opcode(), target, 0, instruction.span()));
  }

  private List<SlotName> closedNames() {
    if (slotNames == null) {
      return namesThroughout(slotStems, code.size());
    }
    return slotNames.stream()
        .map(
            each ->
                each.end() == OPEN
                    ? new SlotName(each.name(), each.slot(), each.start(), code.size())
                    : each)
        .toList();
  }

  /**
   * The names of a function without {@code .names}. Like the compiler's, the innermost is first.
   */
  static List<SlotName> namesThroughout(List<String> stems, int length) {
    List<SlotName> names = new ArrayList<>();
    for (int slot = stems.size() - 1; slot >= 0; slot--) {
      names.add(new SlotName(stems.get(slot), slot, 0, length));
    }
    return names;
  }

  Span header() {
    return name.span();
  }

  /** Where each instruction stands in the assembly. */
  List<Span> written() {
    return written;
  }
}
