package org.tailcast.vm.internal.link;

import org.tailcast.vm.internal.machine.Machine;
import org.tailcast.vm.internal.runtime.Settings;
import org.tailcast.vm.internal.interpreter.Action;
import org.tailcast.vm.internal.interpreter.Translator;

import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.BytecodeFunction;
import org.tailcast.vm.internal.bytecode.Signature;
import org.tailcast.vm.internal.value.Block;
import org.tailcast.vm.internal.value.Layout;
import org.tailcast.vm.internal.value.Representation;

/**
 * A function, linked for one run. It is also the layout of its closures, so a closure is a plain
 * {@link Block} of captured values.
 */
public final class Routine extends Layout {
  final Representation[] parameters;
  final Representation result;
  final int slotCount;

  /** Interned, so that a call checks it by one comparison. */
  final Signature closureSignature;

  /** The slots and the operands together, with those of what is inlined once it is translated. */
  int windowSize;

  /** Set once a call need not ask whether there is compiled code. */
  @Nullable Action start;

  @Nullable Action closureStart;
  long heat;
  @Nullable Entry entry;

  private final Linker linker;
  private final int index;
  private final int stackSize;
  private final int annotation;
  private final int arity;
  private final BytecodeFunction function;
  private Operation @Nullable [] code;
  private Translator.@Nullable Code actions;
  private @Nullable Block closed;

  Routine(Linker linker, int index, BytecodeFunction function, Signature closureSignature) {
    super(function.captured());
    this.linker = linker;
    this.index = index;
    this.function = function;
    this.closureSignature = closureSignature;
    parameters = function.signature().parameters().toArray(new Representation[0]);
    result = function.signature().result();
    slotCount = function.slotCount();
    annotation = function.annotation(0);
    arity = parameters.length - width();
    stackSize = linker.stackSize(index);
    windowSize = slotCount + stackSize;
  }

  @Override
  public int annotation() {
    return annotation;
  }

  public int index() {
    return index;
  }

  public BytecodeFunction function() {
    return function;
  }

  /** Links the code at first use, so that a function that is never called costs no casts. */
  public Operation operation(int instruction) {
    if (code == null) {
      code = linker.link(this);
    }
    return code[instruction];
  }

  /** Translates the code when it is first interpreted. */
  Translator.Code interpreted(Machine machine) {
    Settings settings = machine.settings();
    if (actions == null) {
      actions = Translator.translate(machine.module(), settings, this);
    }
    if (entry == null && (!settings.compiles() || heat > settings.hotThreshold())) {
      start = actions.start();
      closureStart = actions.closureStart();
    }
    return actions;
  }

  /** The most values that the code keeps on the operand stack. */
  public int stackSize() {
    return stackSize;
  }

  @Override
  public Block allocate() {
    Block closure = entry == null ? null : entry.allocate(this);
    return closure == null ? super.allocate() : closure;
  }

  /** The one closure of a function that captures nothing. */
  public Block closed() {
    if (closed == null) {
      closed = allocate();
    }
    return closed;
  }

  public void install(Entry compiled) {
    entry = compiled;
    compiledCode = compiled;
    start = null;
    closureStart = null;
    linker.statistics().countCompilation();
  }

  /** How many arguments a call of a closure takes. */
  int arity() {
    return arity;
  }

  /** The boxed parameters for a call of a closure: what it captured, then the arguments. */
  Object[] bind(Block closure, Object[] arguments) {
    if (width() == 0) {
      return arguments;
    }
    Object[] all = closure.unpack(arguments.length);
    System.arraycopy(arguments, 0, all, width(), arguments.length);
    return all;
  }
}
