package org.tailcast.jit.internal.codegen;

import static org.objectweb.asm.Opcodes.DUP_X2;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.SWAP;

import java.util.List;
import org.tailcast.vm.internal.bytecode.Effect;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.cast.Conversion;
import org.tailcast.vm.internal.console.Console;
import org.tailcast.vm.internal.diagnostics.RunError;
import org.tailcast.vm.internal.link.GlobalCell;
import org.tailcast.vm.internal.link.Operation;
import org.tailcast.vm.internal.link.Statistics;
import org.tailcast.vm.internal.runtime.Run;
import org.tailcast.vm.internal.value.Layout;
import org.tailcast.vm.internal.value.Representation;
import org.tailcast.vm.internal.value.Vectors;

/** Translates the instructions on globals, casts, the heap and the console. */
final class DataTranslator {
  private static final Representation REFERENCE = Representation.REFERENCE;
  private static final String OBJECT = Names.OBJECT;

  private static final String CONVERT = "convert";

  private final Run run;
  private final Code code;

  DataTranslator(Run run, Code code) {
    this.run = run;
    this.code = code;
  }

  void translate(Operation operation) {
    Representation popped = operation.popped();
    switch (operation.opcode()) {
      case GLOBAL -> global(operation.global(), operation.pushed());
      case DEFINE -> {
        code.box(popped);
        code.pushConstant(operation.global(), GlobalCell.class);
        code.visitInsn(SWAP);
        code.callVirtual(GlobalCell.class, "define", "(" + OBJECT + ")V");
      }
      case ASSERT -> {
        code.pushConstant(operation.text(), String.class);
        code.callStatic(RunError.class, "unless", "(JLjava/lang/String;)V");
      }
      case CAST -> cast(operation, popped, operation.pushed());
      case CAST_APPLY -> {
        count("countCast");
        ValueTranslator.combine(code, operation);
      }
      case MONOTONIC, VIEW -> convert(CONVERT, operation.conversion(), REFERENCE, REFERENCE);
      case CLOSURE, TUPLE -> block(operation);
      case FIELD -> field(operation);
      case BOX -> vectors("box", popped, operation);
      case VECTOR -> vectors("create", popped, operation);
      case VECTOR_GET -> vectors("get", operation.pushed(), operation);
      case VECTOR_SET -> vectors("set", popped, operation);
      case VECTOR_LENGTH -> {
        code.callStatic(Vectors.class, "length", "(" + OBJECT + ")I");
        code.visitInsn(I2L);
      }
      case PRINT_TEXT -> {
        code.pushConstant(run.console(), Console.class);
        code.pushConstant(operation.text(), String.class);
        code.callVirtual(Console.class, "print", "(Ljava/lang/String;)V");
      }
      case READ_LINE -> {
        code.pushConstant(run.console(), Console.class);
        code.callVirtual(Console.class, "readLine", "()" + OBJECT);
      }
      case PRINT_STRING -> {
        code.pushConstant(run.console(), Console.class);
        code.visitInsn(SWAP);
        code.callVirtual(Console.class, "printString", "(" + OBJECT + ")V");
      }
      case SYSTEM -> {
        code.pushConstant(run.console(), Console.class);
        code.visitInsn(DUP_X2);
        code.visitInsn(POP);
        code.callVirtual(Console.class, "system", "(" + OBJECT + OBJECT + ")" + OBJECT);
      }
      default -> console(operation);
    }
  }

  /** Code is compiled late, so most globals have their one value by then. */
  private void global(GlobalCell cell, Representation representation) {
    if (!cell.isDefined()) {
      code.pushConstant(cell, GlobalCell.class);
      code.callVirtual(GlobalCell.class, "get", "()" + OBJECT);
      code.unbox(representation);
    } else if (representation == REFERENCE) {
      code.pushConstant(cell.get(), Object.class);
    } else {
      code.pushNumber(representation, representation.unbox(cell.get()));
    }
  }

  /** Applies the cast of a {@code cast} or a {@code tailcast} to the top of the stack. */
  void cast(Operation operation, Representation source, Representation target) {
    count("countCast");
    convert(
        operation.opcode().isTailCast() ? Names.SETTLE : CONVERT,
        operation.conversion(),
        source,
        target);
  }

  /**
   * Returns whether the instruction is a cast whose result loses all but a field, and both are
   * done.
   */
  boolean castAndTakeField(Operation cast, Operation field) {
    if (cast.opcode() != Opcode.CAST
        || field.opcode() != Opcode.FIELD
        || cast.popped() != REFERENCE
        || run.settings().exactStatistics()) {
      return false;
    }
    Conversion conversion = cast.cast().specializeForField(field.layout());
    if (conversion == null) {
      return false;
    }
    code.markSite(cast);
    convert(CONVERT, conversion, REFERENCE, REFERENCE);
    Blocks.readField(code, field.layout(), field.instruction().second());
    return true;
  }

  /** Calls a counter of {@link Statistics}, if they are wanted. */
  void count(String counter) {
    if (run.settings().exactStatistics()) {
      code.pushConstant(run.statistics(), Statistics.class);
      code.callVirtual(Statistics.class, counter, "()V");
    }
  }

  private void convert(
      String purpose, Conversion conversion, Representation source, Representation target) {
    String descriptor = "(" + Names.descriptor(source) + ")" + Names.descriptor(target);
    Code helper = code.owner.helper(purpose, descriptor);
    helper.pushConstant(conversion, Conversion.class);
    helper.load(source, 0);
    helper.box(source);
    helper.callVirtual(Conversion.class, "apply", "(" + OBJECT + ")" + OBJECT);
    helper.unbox(target);
    helper.endReturning(target);
    code.call(helper);
  }

  private void block(Operation operation) {
    List<Representation> fields = operation.effect().pops();
    if (operation.opcode() == Opcode.CLOSURE
        && ClosureClass.exists(operation.callee())
        && run.tiering().isWorthCompiling(operation.callee())) {
      Blocks.create(code, Names.closure(operation.callee()), operation.layout(), fields);
    } else {
      Blocks.create(
          code, Names.internal(operation.layout().blockClass()), operation.layout(), fields);
    }
  }

  private void field(Operation operation) {
    code.pushConstant(operation.layout(), Layout.class);
    Blocks.check(code, operation.layout());
    Blocks.readField(code, operation.layout(), operation.instruction().second());
  }

  private void vectors(String action, Representation element, Operation operation) {
    code.callStatic(Vectors.class, action + Names.suffix(element), descriptor(operation.effect()));
  }

  private static String descriptor(Effect effect) {
    Representation push = effect.push();
    return "("
        + Names.descriptors(effect.pops())
        + ")"
        + (push == null ? "V" : Names.descriptor(push));
  }

  private void console(Operation operation) {
    List<Representation> pops = operation.effect().pops();
    Code helper = code.owner.helper("console", descriptor(operation.effect()));
    helper.pushConstant(run.console(), Console.class);
    helper.pushConstant(operation.opcode(), Opcode.class);
    for (int i = 0; i < 2; i++) {
      if (i < pops.size()) {
        helper.load(pops.get(i), 2 * i);
        helper.toBits(pops.get(i));
      } else {
        helper.pushLong(0);
      }
    }
    helper.callVirtual(Console.class, "perform", "(" + Opcode.class.descriptorString() + "JJ)J");
    if (operation.opcode().pushes()) {
      helper.fromBits(operation.pushed());
      helper.endReturning(operation.pushed());
    } else {
      helper.endVoid();
    }
    code.call(helper);
  }
}
