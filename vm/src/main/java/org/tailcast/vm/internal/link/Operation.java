package org.tailcast.vm.internal.link;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.Effect;
import org.tailcast.vm.internal.bytecode.Instruction;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.bytecode.Signature;
import org.tailcast.vm.internal.cast.Cast;
import org.tailcast.vm.internal.cast.Conversion;
import org.tailcast.vm.internal.cast.TypeTest;
import org.tailcast.vm.internal.diagnostics.CallSite;
import org.tailcast.vm.internal.value.Combinator;
import org.tailcast.vm.internal.value.Layout;
import org.tailcast.vm.internal.value.Representation;
import org.tailcast.vm.internal.value.Selector;
import org.tailcast.vm.internal.value.Shape;

/** An instruction with its operands looked up. Each opcode uses only the fields that it needs. */
@SuppressWarnings("NullAway.Init") // The linker sets what the opcode needs.
public final class Operation {
  final Opcode opcode;
  final Routine routine;
  final int index;
  final Effect effect;

  /** Of the last value popped, and of the value pushed. */
  final Representation popped;

  final Representation pushed;

  Operation next;
  Operation target;

  /** A slot, or the place of a field. */
  int place;

  long bits;
  String text;
  GlobalCell global;
  Routine callee;
  Signature signature;
  Layout layout;
  Shape shape;
  Selector selector;
  Cast cast;
  Conversion conversion;
  TypeTest test;
  Object datum;
  Combinator combinator;

  private @Nullable List<CallSite> site;
  private long heat;
  private @Nullable CompiledLoop loop;

  Operation(Opcode opcode, Routine routine, int index, Effect effect) {
    this.opcode = opcode;
    this.routine = routine;
    this.index = index;
    this.effect = effect;
    List<Representation> pops = effect.pops();
    popped = pops.isEmpty() ? Representation.INT : pops.get(pops.size() - 1);
    pushed = Objects.requireNonNullElse(effect.push(), Representation.INT);
  }

  public Instruction instruction() {
    return routine.function().code().get(index);
  }

  /** Whether this counts towards a limit on steps. No run can be long without such instructions. */
  public boolean isStep() {
    return opcode.isCall() || opcode == Opcode.LOOP;
  }

  public Opcode opcode() {
    return opcode;
  }

  public Routine routine() {
    return routine;
  }

  public int index() {
    return index;
  }

  public Effect effect() {
    return effect;
  }

  public Representation popped() {
    return popped;
  }

  public Representation pushed() {
    return pushed;
  }

  public Operation target() {
    return target;
  }

  public int place() {
    return place;
  }

  public long bits() {
    return bits;
  }

  public String text() {
    return text;
  }

  public GlobalCell global() {
    return global;
  }

  public Routine callee() {
    return callee;
  }

  public Signature signature() {
    return signature;
  }

  public Layout layout() {
    return layout;
  }

  public Shape shape() {
    return shape;
  }

  public Selector selector() {
    return selector;
  }

  public boolean isInLibrary() {
    return instruction().span().file().isLibrary();
  }

  /** A call stack of this instruction alone, which is empty in a library. */
  public List<CallSite> site() {
    if (site == null) {
      site =
          isInLibrary()
              ? List.of()
              : List.of(new CallSite(routine.function().name(), instruction().span()));
    }
    return site;
  }

  public Cast cast() {
    return cast;
  }

  public Conversion conversion() {
    return conversion;
  }

  public TypeTest test() {
    return test;
  }

  public Object datum() {
    return datum;
  }

  public Combinator combinator() {
    return combinator;
  }

  /** The instruction after it, or itself if it is the last. */
  public Operation next() {
    return next;
  }

  /** Counts a round of the loop that it closes, and returns how many came before. */
  public long countRound() {
    return heat++;
  }

  public @Nullable CompiledLoop loop() {
    return loop;
  }

  public void install(CompiledLoop compiled) {
    loop = compiled;
  }
}
