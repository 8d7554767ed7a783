package org.tailcast.vm.internal.bytecode;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.tailcast.vm.internal.diagnostics.InputLimit;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.value.Representation;

/** Writes a module as a {@code .gbc} file. The same module always gives the same bytes. */
public final class ModuleWriter {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final BytecodeModule module;
  private final IdentityHashMap<SourceFile, Integer> sourceIndices = new IdentityHashMap<>();

  private ModuleWriter(BytecodeModule module) {
    this.module = module;
  }

  public static byte[] write(BytecodeModule module) {
    return new ModuleWriter(module).file();
  }

  private byte[] file() {
    fixed(ModuleFormat.MAGIC, Integer.BYTES);
    fixed(module.format(), Short.BYTES);
    text(module.semantics());
    list(module.sources(), this::source);
    list(module.constants(), this::constant);
    list(module.types(), this::type);
    list(module.casts(), this::cast);
    list(module.signatures(), this::signature);
    list(module.layouts(), this::representations);
    list(module.globals(), this::global);
    list(module.functions(), this::function);
    InputLimit.FILE_BYTES.require(out.size() + (long) ModuleFormat.CHECKSUM_BYTES, null);
    fixed(ModuleFormat.checksum(out.toByteArray(), out.size()), ModuleFormat.CHECKSUM_BYTES);
    return out.toByteArray();
  }

  private void source(SourceFile source) {
    sourceIndices.put(source, sourceIndices.size());
    // Without its folder, so that the bytes do not depend on where the file was compiled.
    text(new File(source.name()).getName());
    text(source.text());
  }

  private void constant(Constant constant) {
    if (constant instanceof Constant.Numeric number) {
      boolean integer = number.representation() == Representation.INT;
      out.write(integer ? ModuleFormat.INT_CONSTANT : ModuleFormat.FLOAT_CONSTANT);
      fixed(number.bits(), Long.BYTES);
    } else if (constant instanceof Constant.Datum datum) {
      out.write(ModuleFormat.DATA_CONSTANT);
      text(datum.notation());
    } else if (constant instanceof Constant.Labels shape) {
      out.write(ModuleFormat.LABELS_CONSTANT);
      list(shape.labels(), this::text);
    } else {
      out.write(ModuleFormat.TEXT_CONSTANT);
      text(((Constant.Text) constant).text());
    }
  }

  private void type(TypeEntry type) {
    text(type.constructor());
    list(type.parts(), this::index);
  }

  private void cast(CastEntry cast) {
    index(cast.source());
    index(cast.target());
    text(cast.label().text());
    String writtenTarget = cast.label().writtenTarget();
    out.write(
        (cast.label().written() ? ModuleFormat.WRITTEN_LABEL : 0)
            | (writtenTarget == null ? 0 : ModuleFormat.WRITTEN_TARGET));
    span(cast.label().span());
    if (writtenTarget != null) {
      text(writtenTarget);
    }
    index(cast.next() + 1);
  }

  private void signature(Signature signature) {
    representations(signature.parameters());
    representation(signature.result());
  }

  private void global(Global global) {
    text(global.name());
    representation(global.representation());
  }

  private void function(BytecodeFunction function) {
    text(function.name());
    signature(function.signature());
    index(function.captures());
    list(function.annotations(), type -> index(type + 1));
    representations(function.locals());
    list(function.code(), this::instruction);
    list(function.slotNames(), this::slotName);
  }

  private void instruction(Instruction instruction) {
    out.write(instruction.opcode().code());
    for (int position = 0; position < instruction.opcode().operands().size(); position++) {
      index(instruction.operand(position));
    }
    span(instruction.span());
  }

  private void slotName(SlotName name) {
    text(name.name());
    index(name.slot());
    index(name.start());
    index(name.end());
  }

  private void span(Span span) {
    index(Objects.requireNonNull(sourceIndices.get(span.file())));
    index(span.start());
    index(span.end() - span.start());
  }

  private void representations(List<Representation> representations) {
    list(representations, this::representation);
  }

  private void representation(Representation representation) {
    out.write(representation.code());
  }

  private <T> void list(List<T> items, Consumer<T> writeItem) {
    index(items.size());
    items.forEach(writeItem);
  }

  private void text(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    index(bytes.length);
    out.writeBytes(bytes);
  }

  private void index(int value) {
    int rest = value;
    for (; (rest & ~0x7f) != 0; rest >>>= 7) {
      out.write((rest & 0x7f) | 0x80);
    }
    out.write(rest);
  }

  private void fixed(long value, int bytes) {
    for (int i = bytes - 1; i >= 0; i--) {
      out.write((int) (value >>> (Byte.SIZE * i)));
    }
  }
}
