package org.tailcast.vm;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.bytecode.CastEntry;
import org.tailcast.vm.internal.bytecode.Constant;
import org.tailcast.vm.internal.bytecode.Global;
import org.tailcast.vm.internal.bytecode.HostNames;
import org.tailcast.vm.internal.bytecode.ModuleWriter;
import org.tailcast.vm.internal.bytecode.Operand;
import org.tailcast.vm.internal.bytecode.Signature;
import org.tailcast.vm.internal.bytecode.TypeEntry;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.value.Representation;

/**
 * Builds a {@link Program} from instructions, for a compiler that is written in Java. Mnemonics,
 * type constructors and the representations {@code int}, {@code float} and {@code ref} are spelled
 * as in the manual's page on bytecode. A builder is for one thread.
 *
 * <pre>{@code
 * ProgramBuilder builder = new ProgramBuilder("lazy-d");
 * builder.function("main", "-> int").add("print.text", "hi").add("constant", 0).add("return");
 * Program program = builder.build();
 * }</pre>
 */
public final class ProgramBuilder {
  /** A type, a cast, a global or a label, to be used as an operand. */
  public static final class Entry {
    final Object owner;
    final Operand kind;
    int index;

    Entry(Object owner, Operand kind, int index) {
      this.owner = owner;
      this.kind = kind;
      this.index = index;
    }
  }

  final List<Constant> constants = new ArrayList<>();
  final List<Signature> signatures = new ArrayList<>();
  final List<List<Representation>> layouts = new ArrayList<>();
  Span position;

  private final String semantics;
  private final List<TypeEntry> types = new ArrayList<>();
  private final List<CastEntry> casts = new ArrayList<>();
  private final List<Global> globals = new ArrayList<>();
  private final List<FunctionBuilder> functions = new ArrayList<>();

  /** For a program without source, under a semantics such as {@code lazy-d} or {@code set}. */
  public ProgramBuilder(String semantics) {
    this(semantics, "<built>", "");
  }

  /** For a program whose failures {@linkplain #at point} into a source text. */
  public ProgramBuilder(String semantics, String sourceName, String sourceText) {
    this.semantics = semantics;
    position = new Span(new SourceFile(sourceName, sourceText), 0, 0);
  }

  /** Gives the instructions and casts that are added from now on this range of the source text. */
  public ProgramBuilder at(int start, int end) {
    Objects.checkFromToIndex(start, end, position.file().text().length());
    position = new Span(position.file(), start, end);
    return this;
  }

  /** A type, as in {@code type("->", type("Int"), type("Dyn"))}. */
  public Entry type(String constructor, Entry... parts) {
    return recursiveType(constructor, self -> List.of(parts));
  }

  /** A type whose parts are made from the type itself. */
  public Entry recursiveType(String constructor, Function<Entry, List<Entry>> parts) {
    Entry type = new Entry(this, Operand.TYPE, types.size());
    types.add(new TypeEntry(constructor, List.of()));
    List<Integer> indices =
        parts.apply(type).stream().map(part -> indexOf(part, Operand.TYPE)).toList();
    types.set(type.index, new TypeEntry(constructor, indices));
    return type;
  }

  /** A cast between two types, which blames a label. */
  public Entry cast(Entry source, Entry target, String label) {
    return cast(source, target, label, CastEntry.LAST);
  }

  /** A cast that is followed by another, so that one {@code tailcast} can stand for both. */
  public Entry cast(Entry source, Entry target, String label, Entry next) {
    return cast(source, target, label, indexOf(next, Operand.CAST));
  }

  private Entry cast(Entry source, Entry target, String label, int next) {
    casts.add(
        new CastEntry(
            indexOf(source, Operand.TYPE),
            indexOf(target, Operand.TYPE),
            new BlameLabel(label, true, position),
            next));
    return new Entry(this, Operand.CAST, casts.size() - 1);
  }

  /** A global, which the program must define once before it reads it. */
  public Entry global(String name, String representation) {
    globals.add(new Global(name, FunctionBuilder.representation(representation)));
    return new Entry(this, Operand.GLOBAL, globals.size() - 1);
  }

  /** A global that the host defines, with a value of the dynamic type. */
  public Entry hostImport(String name) {
    return global(HostNames.IMPORT + name, "ref");
  }

  /**
   * A global for the host to read, which the program must define with a value of the dynamic type.
   */
  public Entry hostExport(String name) {
    return global(HostNames.EXPORT + name, "ref");
  }

  /**
   * Starts a function. A run calls the first one, which takes no arguments.
   *
   * @param signature as in {@code "int ref -> float"}; the parameters are the first slots, from 0
   */
  public FunctionBuilder function(String name, String signature) {
    FunctionBuilder function = new FunctionBuilder(this, functions.size(), name, signature);
    functions.add(function);
    return function;
  }

  /**
   * Verifies what has been added so far.
   *
   * @throws TailcastException.Rejected if that is not a well-formed module
   */
  public Program build() {
    return Program.load(Failures.whileLoading(() -> ModuleWriter.write(module())));
  }

  private BytecodeModule module() {
    return new BytecodeModule(
        semantics,
        List.of(position.file()),
        constants,
        types,
        casts,
        signatures,
        layouts,
        globals,
        functions.stream().map(FunctionBuilder::finish).toList());
  }

  int indexOf(Object operand, Operand kind) {
    if (operand instanceof Entry entry && entry.owner == this && entry.kind == kind) {
      return entry.index;
    }
    throw new IllegalArgumentException(
        "expected a " + kind.name().toLowerCase(Locale.ROOT) + " of this builder");
  }
}
