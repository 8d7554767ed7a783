package org.tailcast.vm.internal.interpreter;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.bytecode.Signature;
import org.tailcast.vm.internal.cast.Cast;
import org.tailcast.vm.internal.cast.CastFunction;
import org.tailcast.vm.internal.cast.Thunk;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.link.CompiledLoop;
import org.tailcast.vm.internal.link.Entry;
import org.tailcast.vm.internal.link.NativeFunction;
import org.tailcast.vm.internal.link.Operation;
import org.tailcast.vm.internal.link.Partial;
import org.tailcast.vm.internal.link.Routine;
import org.tailcast.vm.internal.link.Statistics;
import org.tailcast.vm.internal.runtime.CallWord;
import org.tailcast.vm.internal.runtime.Calls;
import org.tailcast.vm.internal.runtime.Dump;
import org.tailcast.vm.internal.runtime.Handlers;
import org.tailcast.vm.internal.runtime.Run;
import org.tailcast.vm.internal.value.Block;
import org.tailcast.vm.internal.value.Raised;

/**
 * The eval/apply machine: the calls and returns that involve casts, thunks, handlers, a mismatch of
 * arity or compiled code. Everything else is the {@link Evaluator}'s.
 *
 * <p>A call of a plain interpreted function passes its arguments unboxed, and stays in {@link
 * Step#EVALUATE}. Every other call goes through {@link Step#APPLY}, with boxed values.
 */
public final class Interpreter {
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
    /** Pass the packet {@code value} to the nearest handler. */
    UNWIND,
    HALT
  }

  private final Run run;
  private final Statistics statistics;
  private final Handlers handlers;
  private final State state;
  private final ValueStack stack;
  private final Dump dump;
  private final Evaluator evaluator;

  private final long word;
  private final boolean mayCallCompiled;
  private Object value = 0L;
  private Object[] arguments = NO_ARGUMENTS;

  public Interpreter(Run run, long callerWord) {
    this.run = run;
    statistics = run.statistics();
    handlers = run.handlers();
    word = callerWord + CallWord.stack(JAVA_STACK);
    mayCallCompiled = (word & CallWord.STACK_SPENT) == 0;
    state = new State(run.settings().limits(), CallWord.depth(word));
    stack = state.windows;
    dump = state.dump;

    evaluator = new Evaluator(run, state, CallWord.depth(word));
  }

  /** Calls a function value, or a routine with all its parameters, and returns the boxed result. */
  Object run(Object function, Object[] values) {
    try {
      proceed(applying(function, values));
      return value;
    } catch (Failure failure) {
      if (failure.callStack().isEmpty()) {
        run.callStack().addInterpreter(state.innermostSites());
      }
      throw failure;
    } finally {
      if (state.castObserver != null) {
        state.castObserver.ending();
      }
    }
  }

  /** Starts a call, or forces a thunk, up to the first {@linkplain State#watcher pause}. */
  public void start(Object function, Object[] values) {
    proceed(function instanceof Thunk ? force(function) : applying(function, values));
  }

  /** Goes on from a pause to the next one. At the end of the run, the state has no code. */
  public void resume() {
    proceed(evaluating(Objects.requireNonNull(state.code).next));
  }

  public State state() {
    return state;
  }

  public Object result() {
    return value;
  }

  private void proceed(Step first) {
    Step step = first;
    while (step != Step.HALT) {
      try {
        step = step == Step.EVALUATE ? evaluate() : step == Step.APPLY ? apply() : deliver();
      } catch (Raised raised) {
        step = raising(raised);
      }
      step = step == Step.UNWIND ? unwind((Raised) value) : step;
    }
  }

  /** Does in full the action that the evaluator has stopped at. */
  private Step evaluate() {
    Action action = evaluator.run();
    return switch (action.kind) {
      case Action.RETURN ->
          returning(action.result.box(action.rightNumber(stack.numbers, state.base)));
      case Action.RETURN_REFERENCE ->
          returning(action.rightReference(stack.references, state.base));
      case Action.LOOP -> enterLoop(action);
      case Action.WATCH -> Step.HALT;
      case Action.FORCE -> {
        pushFrame(action);
        statistics.countCall(CallWord.depth(currentWord()));
        state.code = null;
        yield force(stack.references[state.base]);
      }
      case Action.CALL -> {
        pushFrame(action);
        yield callValue(action);
      }
      case Action.CALL_DIRECT -> {
        pushFrame(action);
        yield callDirect(action.callee);
      }
      case Action.ATTEMPT -> {
        pushFrame(action);
        handlers.setCount(handlers.count() + 1);
        yield callDirect(action.callee);
      }
      case Action.RAISE -> {
        Object operand = action.rightReference(stack.references, state.base);
        yield raising(
            action.operation.opcode() == Opcode.RAISE
                ? handlers.raise(operand, action.operation)
                : Raised.of(operand));
      }
      case Action.TAILCALL -> callValue(action);
      default -> callDirect(action.callee);
    };
  }

  private void pushFrame(Action call) {
    dump.push(call);
    state.base += call.window;
  }

  /** Runs a thunk under an update frame, whose pending cast is the thunk's. */
  private Step force(Object argument) {
    if (!(Thunk.peek(argument) instanceof Thunk thunk)) {
      return returning(Thunk.peek(argument));
    }
    Cast cast = thunk.cast();
    dump.pushUpdate(thunk);
    if (state.castObserver != null && cast != null) {
      state.castObserver.entering(thunk);
    }
    pushCast(cast);
    return cast == null ? applying(thunk.start(), NO_ARGUMENTS) : force(thunk.start());
  }

  private Step callDirect(Routine callee) {
    Entry entry = compiled(callee);
    if (entry != null) {
      return callCompiled(entry, boxed(state.base, callee.function().signature()));
    }
    return evaluating(open(callee).start());
  }

  @SuppressWarnings("ReferenceEquality") // Signatures are interned.
  private Step callValue(Action call) {
    Object function = stack.references[state.base];
    Signature signature = call.operation.signature();
    if (function instanceof Block closure
        && closure.layout instanceof Routine callee
        && callee.closureSignature() == signature
        && compiled(callee) == null) {
      return evaluating(open(callee).closureStart());
    }
    // The frame of a call now says where we are.
    state.code = call.kind == Action.CALL ? null : call;
    return applying(function, boxed(state.base + 1, signature));
  }

  private Step apply() {
    if (value instanceof Partial partial) {
      return applying(partial.function(), partial.followedBy(arguments));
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
      if (state.castObserver != null) {
        state.castObserver.entering(wrapped);
      }
      pushCast(wrapped.cast().enter(arguments));
      return applying(wrapped.function(), arguments);
    }
    if (value instanceof Block closure && closure.layout instanceof Routine callee) {
      return enter(callee, callee.bind(closure, arguments));
    }
    return value instanceof NativeFunction code
        ? returning(code.apply(arguments))
        : enter((Routine) value, arguments);
  }

  private Step enter(Routine callee, Object[] parameters) {
    Entry entry = compiled(callee);
    if (entry != null) {
      return callCompiled(entry, parameters);
    }
    state.code = open(callee).start();
    for (int i = 0; i < parameters.length; i++) {
      stack.unbox(state.base + i, callee.parameter(i), parameters[i]);
    }
    return Step.EVALUATE;
  }

  private Translator.Code open(Routine callee) {

    InterpretedRoutine translated = InterpretedRoutine.of(callee);
    Translator.Code code = translated.code(run);
    stack.ensure(state.base + translated.windowSize);
    return code;
  }

  private Object[] boxed(int first, Signature signature) {
    Object[] values = new Object[signature.parameters().size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = stack.box(first + i, signature.parameters().get(i));
    }
    return values;
  }

  private void pushCast(@Nullable Cast cast) {
    dump.pend(cast, run.calls());
  }

  private Step deliver() {
    int frame = dump.depth();
    Object returnPoint = dump.returnPoint(frame);
    state.code = null;
    if (state.castObserver != null) {
      state.castObserver.returning();
    }
    value = run.calls().settle(value, dump.pendingCast(frame));
    if (returnPoint instanceof Action call) {
      return resumeAfter(call);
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

  /** Pops the top frame, which a call has made, and gives it {@code value}. */
  private Step resumeAfter(Action call) {
    state.base -= call.window;
    stack.ensure(state.base + InterpretedRoutine.of(call.operation.routine()).windowSize);
    stack.unbox(state.base + call.to, call.operation.pushed(), value);
    dump.pop();
    if (call.handles()) {
      handlers.setCount(handlers.count() - 1);
    }
    return evaluating(call.next);
  }

  /**
   * Drops the frames up to the nearest handler, and their pending casts with the handler's own. If
   * this activation has none, it throws the packet and leaves its state as it is.
   */
  private Step unwind(Raised raised) {
    int handler = dump.depth();
    while (!(dump.returnPoint(handler) instanceof Action attempt && attempt.handles())) {
      if (handler-- == 0) {
        throw raised;
      }
    }
    if (raised.callStack().isEmpty()) {
      locate(raised);
    }
    while (dump.depth() > handler) {
      if (dump.returnPoint(dump.depth()) instanceof Action call) {
        state.base -= call.window;
      }
      dump.pop();
    }
    return resumeAfter((Action) Objects.requireNonNull(dump.returnPoint(handler)));
  }

  private void locate(Raised raised) {
    if (state.code != null && !state.code.operation.opcode().isCall()) {
      List<Operation> sites = state.innermostSites();
      sites.removeIf(Operation::isInLibrary);
      raised.setCallStack(sites.isEmpty() ? List.of() : sites.get(0).site());
    } else {
      run.callStack().addInterpreter(state.innermostSites());
      handlers.locate(raised);
    }
  }

  private @Nullable Entry compiled(Routine callee) {
    return mayCallCompiled ? run.tiering().warm(callee) : null;
  }

  /** Takes over a call that is left pending, so that tail calls across tiers take no space. */
  private Step callCompiled(Entry entry, Object[] parameters) {
    state.code = null;
    value = 0L;
    arguments = NO_ARGUMENTS;
    stack.releaseFrom(state.base);
    Object result = entry.enter(parameters, currentWord());
    Calls calls = run.calls();
    if (!calls.isPending()) {
      return returning(result);
    }
    Step step = applying(calls.pendingFunction(), calls.pendingArguments());
    pushCast(calls.take());
    return step;
  }

  private Step enterLoop(Action jump) {
    Operation backEdge = jump.operation;
    if (backEdge.loop() == null) {
      run.tiering().compileLoop(backEdge);
    }
    CompiledLoop loop = backEdge.loop();
    if (loop == null || !mayCallCompiled) {
      return evaluating(jump.next);
    }
    state.code = null;
    int exit = loop.run(stack.numbers, stack.references, state.base, currentWord());
    return evaluating(InterpretedRoutine.of(backEdge.routine()).code(run).at(exit));
  }

  private long currentWord() {
    return word + dump.depth() * CallWord.ONE_FRAME;
  }

  private Step evaluating(Action code) {
    state.code = code;
    return Step.EVALUATE;
  }

  private Step applying(Object function, Object[] values) {
    value = function;
    arguments = values;
    return Step.APPLY;
  }

  private Step raising(Raised packet) {
    value = packet;
    return Step.UNWIND;
  }

  private Step returning(Object result) {
    value = result;
    return Step.RETURN;
  }
}
