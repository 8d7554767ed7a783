package org.tailcast.assembler.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tailcast.vm.internal.bytecode.BytecodeFunction;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.bytecode.CastEntry;
import org.tailcast.vm.internal.bytecode.Global;
import org.tailcast.vm.internal.bytecode.Instruction;
import org.tailcast.vm.internal.bytecode.Operand;
import org.tailcast.vm.internal.bytecode.Signature;
import org.tailcast.vm.internal.bytecode.SlotName;
import org.tailcast.vm.internal.bytecode.VerifiedModule;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.value.Annotated;
import org.tailcast.vm.internal.value.Builtin;
import org.tailcast.vm.internal.value.Representation;

/** Writes a module as assembly, from which the {@link Assembler} makes the same bytes. */
public final class Disassembler {
  private static final String UNNAMED_SLOT = "slot";
  private static final int NAMES_PER_LINE = 6;

  private final BytecodeModule module;
  private final Listing listing;
  private final TypeListing types;
  private final PoolListing constants;
  private final PoolListing signatures;
  private final PoolListing layouts;
  private final PoolListing casts;
  private final List<String> functionNames;
  private final List<String> globalNames;

  private Disassembler(BytecodeModule module, Consumer<String> out) {
    this.module = module;
    listing = new Listing(module.sources(), out);
    Semantics semantics = Objects.requireNonNull(Semantics.spelled(module.semantics()));
    types = new TypeListing(module.types(), TypeNotation.of(semantics));
    constants =
        PoolListing.ofValues(
            "constant",
            module.constants(),
            Literals::operand,
            Literals::declaration,
            Literals::fitsAnOperand,
            listing);
    signatures =
        PoolListing.ofValues(
            "signature",
            module.signatures(),
            Signature::toString,
            Signature::toString,
            any -> true,
            listing);
    layouts =
        PoolListing.ofValues(
            "layout", module.layouts(), Literals::operand, Literals::operand, any -> true, listing);
    casts = new PoolListing("cast", module.casts().size(), new Casts(), listing);
    functionNames =
        Spelling.distinct(module.functions().stream().map(BytecodeFunction::name).toList());
    globalNames = Spelling.distinct(module.globals().stream().map(Global::name).toList());
  }

  /** Hands over the listing a line at a time. The module's semantics must be a known one. */
  public static void list(VerifiedModule module, Consumer<String> out) {
    new Disassembler(module.module(), out).module();
  }

  private void module() {
    listing.line(".semantics " + module.semantics());
    if (module.format() > BytecodeModule.FIRST_FORMAT) {
      listing.line(".format " + module.format());
    }
    if (!module.globals().isEmpty()) {
      listing.line("");
    }
    for (int i = 0; i < globalNames.size(); i++) {
      listing.line(
          ".global " + globalNames.get(i) + ": " + module.globals().get(i).representation());
    }
    for (int i = 0; i < functionNames.size(); i++) {
      function(functionNames.get(i), module.functions().get(i));
    }
    List.of(constants, signatures, layouts, casts).forEach(PoolListing::declareTheRest);
    if (!module.types().isEmpty()) {
      listing.line("");
    }
    for (int i = 0; i < module.types().size(); i++) {
      listing.line(types.declaration(i));
    }
    listing.declareSources();
  }

  private void function(String name, BytecodeFunction function) {
    List<String> stems = new ArrayList<>(Collections.nCopies(function.slotCount(), UNNAMED_SLOT));
    function.slotNames().forEach(each -> stems.set(each.slot(), each.name()));
    List<String> slots = Spelling.distinct(stems);
    header(name, function, slots);
    List<Instruction> code = function.code();
    BitSet targets = new BitSet();
    code.stream().filter(each -> each.opcode().isJump()).forEach(jump -> targets.set(jump.first()));
    for (int index = 0; index < code.size(); index++) {
      if (targets.get(index)) {
        listing.line(label(index) + ":");
      }
      instruction(code.get(index), slots);
    }
    if (!function.slotNames().equals(FunctionReader.namesThroughout(stems, code.size()))) {
      slotNames(function, stems, slots);
    }
  }

  private void header(String name, BytecodeFunction function, List<String> slots) {
    IntFunction<String> declaration = slot -> slots.get(slot) + ": " + function.slot(slot);
    int parameters = function.signature().parameters().size();
    listing.startFunction();
    listing.line(
        ".function "
            + name
            + (function.captures() == 0
                ? ""
                : " [" + joined(0, function.captures(), declaration) + "]")
            + (" (" + joined(function.captures(), parameters, declaration) + ") -> ")
            + function.signature().result());
    if (!function.annotations().isEmpty()) {
      listing.indented(
          ".annotations "
              + joined(
                  0,
                  function.annotations().size(),
                  held ->
                      function.annotation(held) == Annotated.NONE
                          ? "none"
                          : types.write(function.annotation(held))));
    }
    inRows(".local", parameters, function.slotCount(), declaration);
  }

  private void slotNames(BytecodeFunction function, List<String> stems, List<String> slots) {
    if (function.slotNames().isEmpty()) {
      listing.indented(".names");
    }
    inRows(
        ".names",
        0,
        function.slotNames().size(),
        index -> {
          SlotName name = function.slotNames().get(index);
          String end = name.end() == function.code().size() ? "" : Integer.toString(name.end());
          return slots.get(name.slot())
              + (name.name().equals(stems.get(name.slot()))
                  ? ""
                  : " as " + Spelling.quoted(name.name()))
              + ((name.start() == 0 && end.isEmpty()) ? "" : " " + name.start() + ".." + end);
        });
  }

  private void inRows(String directive, int from, int to, IntFunction<String> item) {
    for (int start = from; start < to; start += NAMES_PER_LINE) {
      listing.indented(directive + " " + joined(start, Math.min(to, start + NAMES_PER_LINE), item));
    }
  }

  private static String joined(int from, int to, IntFunction<String> item) {
    return IntStream.range(from, to).mapToObj(item).collect(Collectors.joining(", "));
  }

  private static String label(int instruction) {
    return "L" + instruction;
  }

  private void instruction(Instruction instruction, List<String> slots) {
    listing.quote(instruction.span());
    List<Operand> operands = instruction.opcode().operands();
    String text =
        instruction.opcode().mnemonic()
            + " "
            + joined(
                0, operands.size(), i -> operand(operands.get(i), instruction.operand(i), slots));
    listing.line(
        Listing.padded("    " + text.stripTrailing()) + "@" + listing.position(instruction.span()));
  }

  private String operand(Operand operand, int index, List<String> slots) {
    return switch (operand) {
      case NUMBER, TEXT, DATUM, SHAPE -> constants.operand(index);
      case SLOT -> slots.get(index);
      case GLOBAL -> globalNames.get(index);
      case FORWARD, BACKWARD -> label(index);
      case FUNCTION -> functionNames.get(index);
      case SIGNATURE -> signatures.operand(index);
      case LAYOUT -> layouts.operand(index);
      case FIELD, PLACE, COUNT -> Integer.toString(index);
      case CAST -> casts.operand(index);
      case TYPE -> types.write(index);
      case BUILTIN -> Builtin.withCode(index).toString();
      case REPRESENTATION -> Representation.withCode(index).toString();
    };
  }

  /** Each cast that is written out becomes an entry, so one that is shared needs a name. */
  private final class Casts implements PoolListing.Entries {
    private final BitSet shared = new BitSet();

    Casts() {
      module.casts().stream()
          .filter(cast -> cast.next() != CastEntry.LAST)
          .forEach(cast -> shared.set(cast.next()));
      BitSet used = new BitSet();
      for (BytecodeFunction function : module.functions()) {
        for (Instruction instruction : function.code()) {
          int position = instruction.opcode().operands().indexOf(Operand.CAST);
          if (position >= 0) {
            int cast = instruction.operand(position);
            (used.get(cast) ? shared : used).set(cast);
          }
        }
      }
    }

    @Override
    public String operand(int index, PoolListing pool) {
      CastEntry cast = module.casts().get(index);
      BlameLabel label = cast.label();
      return types.write(cast.source())
          + " => "
          + types.write(cast.target())
          + (label.written() ? " blame " : " on ")
          + Spelling.quoted(label.text())
          + (label.writtenTarget() == null
              ? ""
              : " expecting " + Spelling.quoted(label.writtenTarget()))
          + (" at " + listing.position(label.span()))
          + (cast.next() == CastEntry.LAST ? "" : " then " + pool.name(cast.next()));
    }

    @Override
    public boolean needsNoName(int index) {
      return !shared.get(index);
    }
  }
}
