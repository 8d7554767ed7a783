package org.tailcast.vm.internal.machine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.bytecode.Signature;
import org.tailcast.vm.internal.casts.Cast;
import org.tailcast.vm.internal.casts.CastFunction;
import org.tailcast.vm.internal.casts.Thunk;
import org.tailcast.vm.internal.failure.Failure;
import org.tailcast.vm.internal.values.Block;
import org.tailcast.vm.internal.values.Representation;

/**
 * The eval/apply machine: calls, returns and the hand-over to compiled code. The instructions
 * between those are the {@link Evaluator}'s.
 *
 * <p>A call of a plain interpreted function moves its arguments unboxed, and stays in {@link
 * Step#EVALUATE}. Every other call goes through {@link Step#APPLY}, with boxed values.
 */
final class Interpreter {
  /** A generous estimate of the Java stack between two compiled frames, in words. */
  private static final int JAVA_STACK = 200;

  private static final Object[] NO_ARGUMENTS = {};

  private enum Step {
    /** Run the code. */
    EVALUATE,
    /** Apply {@code value} to {@code arguments}, in the top frame. */
    APPLY,
    /** Return {@code value} from the top frame. */
    RETURN,
    HALT
  }

  private final Machine machine;
  private final Statistics statistics;
  private final State state = new State();
  private final Dump dump = state.dump;
  private final Evaluator evaluator;
  private final long word;
  private final boolean mayCallCompiled;
  private Object value = 0L;
  private Object[] arguments = NO_ARGUMENTS;

  Interpreter(Machine machine, long callerWord) {
    this.machine = machine;
    statistics = machine.statistics();
    word = callerWord + CallWord.stack(JAVA_STACK);
    mayCallCompiled = (word & CallWord.STACK_SPENT) == 0;
    evaluator = new Evaluator(machine, state);
  }

  /** Calls a function value, or a routine with all its parameters, and returns the boxed result. */
  Object run(Object function, Object[] values) {
    try {
      Step step = applying(function, values);
      while (step != Step.HALT) {
        step = step == Step.EVALUATE ? evaluate() : step == Step.APPLY ? apply() : deliver();
      }
      return value;
    } catch (Failure failure) {
      machine.callStack().addInterpreter(state.innermostSites());
      throw failure;
    }
  }

  private Step evaluate() {
    Operation operation = evaluator.runToTransfer();
    switch (operation.opcode) {
      case RETURN -> {
        return leave(operation);
      }
      case LOOP -> {
        return enterLoop(operation);
      }
      case CAST_PEND -> {
        pushCast(Cast.of(state.operands.references[--state.top]));
        state.code = operation.next;
        return Step.EVALUATE;
      }
      case FORCE -> {
        pushFrame(operation);
        state.code = null;
        return force(state.operands.references[--state.top]);
      }
      case CALL, CALL_DIRECT -> pushFrame(operation);
      case TAILCAST, TAILCAST_DIRECT -> {
        statistics.countTailCast();
        pushCast(operation.cast);
      }
      default -> statistics.countTailCall();
    }
    return operation.callee == null ? callValue(operation) : callDirect(operation);
  }

  private void pushFrame(Operation call) {
    dump.push(call);
    state.base += call.routine.slotCount;
    statistics.countCall(CallWord.depth(word) + dump.depth());
  }

  /** Runs a thunk under an update frame, whose pending cast is the thunk's. */
  private Step force(Object argument) {
    if (!(Thunk.peek(argument) instanceof Thunk thunk)) {
      return returning(Thunk.peek(argument));
    }
    Cast cast = thunk.cast();
    dump.pushUpdate(thunk);
    pushCast(cast);
    return cast == null ? applying(thunk.start(), NO_ARGUMENTS) : force(thunk.start());
  }

  private Step callDirect(Operation call) {
    Routine callee = call.callee;
    Entry entry = compiled(callee);
    if (entry != null) {
      return callCompiled(entry, popBoxed(call.signature));
    }
    open(callee);
    popParameters(callee, 0);
    return Step.EVALUATE;
  }

  @SuppressWarnings("ReferenceEquality") // Signatures are interned.
  private Step callValue(Operation call) {
    Object function = state.operands.references[state.top - call.effect.pops().size()];
    if (function instanceof Block closure
        && closure.layout instanceof Routine callee
        && callee.closureSignature == call.signature
        && compiled(callee) == null) {
      open(callee);
      state.environment.unpack(state.base, closure);
      popParameters(callee, callee.width());
      state.top--;
      return Step.EVALUATE;
    }
    Object[] values = popBoxed(call.signature);
    state.top--;
    // The frame of a call now says where we are.
    state.code = call.opcode == Opcode.CALL ? null : call;
    return applying(function, values);
  }

  private Step apply() {
    if (value instanceof Partial partial) {
      return applying(partial.function, partial.followedBy(arguments));
    }
    int arity = Partial.arityOf(value);
    if (arguments.length < arity) {
      return returning(new Partial(value, arguments));
    }
    if (arguments.length > arity) {
      dump.pushApply(Arrays.copyOfRange(arguments, arity, arguments.length));
      arguments = Arrays.copyOf(arguments, arity);
    }
    if (value instanceof CastFunction wrapped) {
      statistics.countCast();
      pushCast(wrapped.cast().enter(arguments));
      return applying(wrapped.function(), arguments);
    }
    if (value instanceof Block closure && closure.layout instanceof Routine callee) {
      return enter(callee, callee.bind(closure, arguments));
    }
    return enter((Routine) value, arguments);
  }

  private Step enter(Routine callee, Object[] parameters) {
    Entry entry = compiled(callee);
    if (entry != null) {
      return callCompiled(entry, parameters);
    }
    open(callee);
    for (int i = 0; i < parameters.length; i++) {
      state.environment.unbox(state.base + i, callee.parameters[i], parameters[i]);
    }
    return Step.EVALUATE;
  }

  private void open(Routine callee) {
    machine.stopIfCancelled();
    state.code = callee.operation(0);
    state.environment.ensure(state.base + callee.slotCount);
    state.operands.ensure(state.top + callee.stackSize());
  }

  private void popParameters(Routine callee, int first) {
    ValueStack operands = state.operands;
    ValueStack environment = state.environment;
    int top = state.top;
    for (int i = callee.parameters.length - 1; i >= first; i--) {
      if (callee.parameters[i] == Representation.REFERENCE) {
        environment.references[state.base + i] = operands.references[--top];
      } else {
        environment.numbers[state.base + i] = operands.numbers[--top];
      }
    }
    state.top = top;
  }

  private Object[] popBoxed(Signature signature) {
    Object[] values = new Object[signature.parameters().size()];
    state.top -= values.length;
    for (int i = 0; i < values.length; i++) {
      values[i] = state.operands.box(state.top + i, signature.parameters().get(i));
    }
    return values;
  }

  private void pushCast(@Nullable Cast cast) {
    if (cast != null && !cast.isIdentity()) {
      dump.setPendingCast(machine.calls().push(cast, dump.pendingCast(dump.depth())));
    }
  }

  private Step leave(Operation exit) {
    int frame = dump.depth();
    if (dump.pendingCast(frame) == null
        && dump.returnPoint(frame) instanceof Operation call
        && call.pushed == exit.popped) {
      // The result is already where the caller wants it.
      dump.pop();
      return continueAfter(call);
    }
    return returning(state.operands.box(--state.top, exit.popped));
  }

  private Step deliver() {
    int frame = dump.depth();
    Object returnPoint = dump.returnPoint(frame);
    state.code = null;
    value = machine.calls().settle(value, dump.pendingCast(frame));
    if (returnPoint instanceof Operation call) {
      state.operands.unbox(state.top++, call.pushed, value);
      dump.pop();
      return continueAfter(call);
    }
    if (returnPoint instanceof Object[] leftOver) {
      dump.pop();
      return applying(value, leftOver);
    }
    if (returnPoint instanceof Thunk thunk) {
      dump.pop();
      return returning(thunk.update(value));
    }
    return Step.HALT;
  }

  private Step continueAfter(Operation call) {
    state.base -= call.routine.slotCount;
    state.code = call.next;
    return Step.EVALUATE;
  }

  private @Nullable Entry compiled(Routine callee) {
    return mayCallCompiled ? machine.warm(callee) : null;
  }

  /** Takes over a call that is left pending, so that tail calls across tiers take no space. */
  private Step callCompiled(Entry entry, Object[] parameters) {
    state.code = null;
    value = 0L;
    arguments = NO_ARGUMENTS;
    state.releaseDead();
    Object result = entry.enter(parameters, currentWord());
    Calls calls = machine.calls();
    if (!calls.isPending()) {
      return returning(result);
    }
    Step step = applying(calls.pendingFunction(), calls.pendingArguments());
    pushCast(calls.take());
    return step;
  }

  private Step enterLoop(Operation backEdge) {
    if (backEdge.loop == null) {
      machine.compileLoop(backEdge);
    }
    JvmTier.Loop loop = backEdge.loop;
    if (loop == null || !mayCallCompiled) {
      state.code = backEdge.target;
      return Step.EVALUATE;
    }
    state.code = null;
    ValueStack environment = state.environment;
    int exit = loop.run(environment.numbers, environment.references, state.base, currentWord());
    state.code = backEdge.routine.operation(exit);
    return Step.EVALUATE;
  }

  private long currentWord() {
    return word + dump.depth() * CallWord.ONE_FRAME;
  }

  private Step applying(Object function, Object[] values) {
    value = function;
    arguments = values;
    return Step.APPLY;
  }

  private Step returning(Object result) {
    value = result;
    return Step.RETURN;
  }
}
