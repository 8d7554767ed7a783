package org.tailcast.vm.internal.bytecode;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.diagnostics.InputLimit;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.value.Representation;

/** Reads a {@code .gbc} file. What it returns is well formed, but has yet to be verified. */
public final class ModuleReader {
  private final ByteBuffer in;
  private List<SourceFile> sources = List.of();

  private ModuleReader(ByteBuffer in) {
    this.in = in;
  }

  public static boolean hasMagic(byte[] bytes) {
    return bytes.length >= Integer.BYTES && ByteBuffer.wrap(bytes).getInt() == ModuleFormat.MAGIC;
  }

  /** Throws a {@link Rejection} that says what is wrong, if anything is. */
  public static BytecodeModule read(byte[] bytes) {
    if (!hasMagic(bytes)) {
      throw new Rejection("not a Tailcast bytecode file", null);
    }
    InputLimit.FILE_BYTES.require(bytes.length, null);
    int end = bytes.length - ModuleFormat.CHECKSUM_BYTES;
    if (end < ModuleFormat.HEADER_BYTES) {
      throw endsEarly();
    }
    ByteBuffer in = ByteBuffer.wrap(bytes);
    int version = Short.toUnsignedInt(in.getShort(Integer.BYTES));
    if (version < BytecodeModule.FIRST_FORMAT || version > BytecodeModule.NEWEST_FORMAT) {
      throw new Rejection(
          "bytecode format "
              + version
              + " is unknown; this Tailcast reads "
              + BytecodeModule.FIRST_FORMAT
              + " to "
              + BytecodeModule.NEWEST_FORMAT,
          null);
    }
    if (in.getInt(end) != ModuleFormat.checksum(bytes, end)) {
      throw Rejection.malformed("the checksum is wrong, so the file is damaged or cut short");
    }
    return new ModuleReader(in.position(ModuleFormat.HEADER_BYTES).limit(end)).module(version);
  }

  private BytecodeModule module(int format) {
    String semantics = text();
    sources = list(InputLimit.SOURCES, () -> new SourceFile(text(), text()));
    BytecodeModule module =
        new BytecodeModule(
            semantics,
            sources,
            list(InputLimit.POOL, this::constant),
            list(
                InputLimit.TYPES, () -> new TypeEntry(text(), list(InputLimit.WIDTH, this::index))),
            list(
                InputLimit.POOL, () -> new CastEntry(index(), index(), label(format), index() - 1)),
            list(InputLimit.POOL, this::signature),
            list(InputLimit.POOL, this::representations),
            list(InputLimit.POOL, () -> new Global(text(), representation())),
            list(InputLimit.POOL, this::function),
            format);
    if (in.hasRemaining()) {
      throw Rejection.malformed("bytes follow the last function");
    }
    return module;
  }

  private Constant constant() {
    int tag = octet();

    return switch (tag) {
      case ModuleFormat.INT_CONSTANT -> new Constant.Numeric(Representation.INT, bits());
      case ModuleFormat.FLOAT_CONSTANT -> new Constant.Numeric(Representation.FLOAT, bits());
      case ModuleFormat.TEXT_CONSTANT -> new Constant.Text(text());
      case ModuleFormat.DATA_CONSTANT -> new Constant.Datum(text());
      case ModuleFormat.LABELS_CONSTANT -> new Constant.Labels(list(InputLimit.WIDTH, this::text));
      default -> throw Rejection.malformed("unknown kind of constant " + tag);
    };
  }

  private BlameLabel label(int format) {
    String text = text();
    int flags = octet();
    if (format == BytecodeModule.FIRST_FORMAT) {
      return new BlameLabel(text, flags != 0, span());
    }
    BlameLabel label = new BlameLabel(text, (flags & ModuleFormat.WRITTEN_LABEL) != 0, span());
    return (flags & ModuleFormat.WRITTEN_TARGET) == 0 ? label : label.withWrittenTarget(text());
  }

  private Signature signature() {
    return new Signature(representations(), representation());
  }

  private BytecodeFunction function() {
    return new BytecodeFunction(
        text(),
        signature(),
        index(),
        list(InputLimit.WIDTH, () -> index() - 1),
        list(InputLimit.SLOTS, this::representation),
        list(InputLimit.INSTRUCTIONS, this::instruction),
        list(InputLimit.SLOTS, () -> new SlotName(text(), index(), index(), index())));
  }

  private Instruction instruction() {
    int code = octet();
    Opcode opcode = Opcode.withCode(code);
    if (opcode == null) {
      throw Rejection.malformed("unknown opcode " + code);
    }
    int operands = opcode.operands().size();
    return new Instruction(opcode, operands > 0 ? index() : 0, operands > 1 ? index() : 0, span());
  }

  private Span span() {
    int source = index();
    int start = index();
    long end = (long) start + index();
    if (source >= sources.size() || end > sources.get(source).text().length()) {
      throw Rejection.malformed("a position lies outside the source");
    }
    return new Span(sources.get(source), start, (int) end);
  }

  private List<Representation> representations() {
    return list(InputLimit.WIDTH, this::representation);
  }

  private Representation representation() {
    int code = octet();
    if (code >= Representation.values().length) {
      throw Rejection.malformed("unknown representation " + code);
    }
    return Representation.withCode(code);
  }

  /** Each item takes a byte or more, so a false count ends with the file, not with the heap. */
  private <T> List<T> list(InputLimit limit, Supplier<T> readItem) {
    int count = index();
    limit.require(count, null);
    need(count);
    List<T> items = new ArrayList<>();
    while (items.size() < count) {
      items.add(readItem.get());
    }
    return List.copyOf(items);
  }

  private String text() {
    int length = index();
    need(length);
    String text =
        new String(in.array(), in.arrayOffset() + in.position(), length, StandardCharsets.UTF_8);
    if (text.indexOf('\ufffd') >= 0
        && !ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8))
            .equals(in.slice(in.position(), length))) {
      throw Rejection.malformed("a text is not UTF-8");
    }
    in.position(in.position() + length);
    return text;
  }

  private int index() {
    long value = 0;
    for (int shift = 0; shift < Integer.SIZE; shift += 7) {
      int octet = octet();
      value |= (long) (octet & 0x7f) << shift;
      if (octet < 0x80 && value <= Integer.MAX_VALUE) {
        return (int) value;
      }
    }
    throw Rejection.malformed("an index is too large");
  }

  private long bits() {
    need(Long.BYTES);
    return in.getLong();
  }

  private int octet() {
    need(1);
    return Byte.toUnsignedInt(in.get());
  }

  private void need(int bytes) {
    if (in.remaining() < bytes) {
      throw endsEarly();
    }
  }

  private static Rejection endsEarly() {
    return Rejection.malformed("the file ends too early");
  }
}
