package org.tailcast.vm.internal.link;

import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.BytecodeFunction;
import org.tailcast.vm.internal.bytecode.Signature;
import org.tailcast.vm.internal.value.Block;
import org.tailcast.vm.internal.value.Kind;
import org.tailcast.vm.internal.value.Layout;
import org.tailcast.vm.internal.value.Representation;

/**
 * A function, linked for one run. It is also the layout of its closures, so a closure is a plain
 * {@link Block} of captured values.
 */
public abstract class Routine extends Layout {
  /** Lets the tier that runs a routine first keep its own state in it, a field's load away. */
  public interface Factory {
    Routine routine(Linker linker, int index, BytecodeFunction function);
  }

  private final Representation[] parameters;
  private final int slotCount;
  private final Signature closureSignature;
  private final Linker linker;
  private final int index;
  private final int stackSize;
  private final int annotation;
  private final int arity;
  private final BytecodeFunction function;
  private Operation @Nullable [] code;
  private @Nullable Entry entry;
  private long heat;
  private @Nullable Block closed;

  protected Routine(Linker linker, int index, BytecodeFunction function) {
    super(function.captured());
    this.linker = linker;
    this.index = index;
    this.function = function;
    closureSignature = linker.intern(function.closureSignature());
    parameters = function.signature().parameters().toArray(new Representation[0]);

    slotCount = function.slotCount();
    annotation = function.annotation(0);
    arity = parameters.length - width();
    stackSize = linker.stackSize(index);
  }

  /** The routine of a closure; null for any other value. */
  public static @Nullable Routine ofClosure(@Nullable Object value) {
    return (value instanceof Block block && block.layout instanceof Routine routine)
        ? routine
        : null;
  }

  @Override
  public final Kind kind() {
    return Kind.FUNCTION;
  }

  @Override
  public int annotation() {
    return annotation;
  }

  @Override
  public int annotation(int held) {
    return function.annotation(held);
  }

  public final int index() {
    return index;
  }

  public final BytecodeFunction function() {
    return function;
  }

  /** Links the code at first use, so that a function that is never called costs no casts. */
  public final Operation operation(int instruction) {
    if (code == null) {
      code = linker.link(this);
    }
    return code[instruction];
  }

  public final int parameterCount() {
    return parameters.length;
  }

  public Representation parameter(int position) {
    return parameters[position];
  }

  public int slotCount() {
    return slotCount;
  }

  /** Interned, so that a call checks it by one comparison. */
  public Signature closureSignature() {
    return closureSignature;
  }

  /** Null until it is compiled. */
  public @Nullable Entry entry() {
    return entry;
  }

  /** The calls that have been counted towards compiling it. */
  public long heat() {
    return heat;
  }

  public void setHeat(long calls) {
    heat = calls;
  }

  /** The most values that the code keeps on the operand stack. */
  public final int stackSize() {
    return stackSize;
  }

  @Override
  public Block allocate() {
    Block closure = entry == null ? null : entry.allocate(this);
    return closure == null ? super.allocate() : closure;
  }

  /** The one closure of a function that captures nothing. */
  public final Block closed() {
    if (closed == null) {
      closed = allocate();
    }
    return closed;
  }

  public void install(Entry compiled) {
    entry = compiled;
    compiledCode = compiled;

    linker.statistics().countCompilation();
  }

  /** How many arguments a call of a closure takes. */
  public final int arity() {
    return arity;
  }

  /** The boxed parameters for a call of a closure: what it captured, then the arguments. */
  public Object[] bind(Block closure, Object[] arguments) {
    if (width() == 0) {
      return arguments;
    }
    Object[] all = closure.unpack(arguments.length);
    System.arraycopy(arguments, 0, all, width(), arguments.length);
    return all;
  }
}
