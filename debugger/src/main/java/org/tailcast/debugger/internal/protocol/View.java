package org.tailcast.debugger.internal.protocol;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailcast.debugger.internal.engine.Engine;
import org.tailcast.debugger.internal.engine.Lines;
import org.tailcast.debugger.internal.history.Timeline;
import org.tailcast.debugger.internal.values.Named;
import org.tailcast.debugger.internal.values.Printer;
import org.tailcast.debugger.internal.values.Scope;
import org.tailcast.vm.internal.bytecode.BytecodeFunction;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.inspect.Activation;
import org.tailcast.vm.internal.inspect.FrameHistory;
import org.tailcast.vm.internal.inspect.Stepper;
import org.tailcast.vm.internal.link.Operation;

/**
 * The answer to {@code tailcast/view}: all that the page and the terminal show of a paused run.
 *
 * @param end the time of the last instruction, once that is known
 * @param place null for an apply frame or an update frame
 * @param blamed where the cast is written that the run ends by blaming
 */
public record View(
    String program,
    String semantics,
    long time,
    long furthest,
    @Nullable Long end,
    @Nullable String failure,
    @Nullable Place blamed,
    int depth,
    Frame frame,
    @Nullable Place place,
    List<Code> code,
    @Nullable String meaning,
    List<Row> operands,
    List<Row> environment,
    List<Row> globals,
    List<Frame> dump,
    @Nullable Merge merge,
    long stride,
    List<Integer> peaks,
    String output) {
  private static final int CODE_ON_EACH_SIDE = 200;

  /** The level of the frame to look at, and a page of the dump. */
  public record Request(int level, int firstFrame, int frames) {}

  /** A span of a source, which is named by its reference. */
  public record Place(
      int source, String file, boolean isLibrary, int line, int column, int start, int end) {
    static Place of(Span span, Sources sources) {
      return new Place(
          sources.reference(span.file()),
          span.file().name(),
          span.file().isLibrary(),
          span.line(),
          span.column(),
          span.start(),
          span.end());
    }
  }

  /** An instruction of the frame's function. */
  public record Code(
      int index, String address, String text, @Nullable String cast, int line, boolean isNext) {}

  /** A slot, an operand or a global. */
  public record Row(String name, String value, @Nullable String cast) {}

  /** A frame of the dump, and what runs above it. Level 0 is the top. */
  public record Frame(
      int level, String name, String returnsTo, @Nullable String cast, @Nullable String tailCalls) {
    static List<Frame> page(Stepper state, int first, int count) {
      return activations(state, first, count).stream()
          .map(activation -> of(state, activation))
          .toList();
    }

    static Frame of(Stepper state, Activation activation) {
      Activation outer = activation.frame() == 0 ? null : activation.outer(1);
      Operation call = outer == null ? null : outer.operation();
      String returnsTo =
          outer == null ? "halt" : call == null ? View.name(outer) : Listing.name(call);
      if (call != null && call.opcode() == Opcode.ATTEMPT) {
        returnsTo += " (handler)";
      }
      return new Frame(
          state.depth() - activation.frame(),
          View.name(activation),
          returnsTo,
          brief(activation.pendingCast()),
          View.tailCalls(activation));
    }
  }

  /** The last composition in the frame; see {@link FrameHistory.Merge}. */
  public record Merge(
      long time,
      String site,
      @Nullable String added,
      @Nullable String called,
      @Nullable String before,
      @Nullable String after) {}

  static View of(Engine engine, Sources sources, Listing listing, Request request) {
    Timeline timeline = engine.timeline();
    Scope scope = engine.scope(request.level());
    Stepper state = scope.state();
    Operation at = scope.activation().operation();
    Timeline.Ending ending = timeline.ending();
    Failure failure = ending == null ? null : ending.failure();
    FrameHistory.Merge merge = scope.activation().history().lastMerge();
    return new View(
        engine.debuggee().name(),
        engine.module().semantics(),
        timeline.time(),
        timeline.plot().furthest(),
        ending == null ? null : ending.time(),
        failure == null ? null : failure.getMessage(),
        failure instanceof Blame blame ? Place.of(blame.label().span(), sources) : null,
        state.depth(),
        Frame.of(state, scope.activation()),
        at == null ? null : Place.of(Lines.spanOf(at.routine().function(), at.index()), sources),
        at == null ? List.of() : code(at, listing),
        at == null ? null : at.opcode().mnemonic() + ": " + at.opcode().meaning().replace("`", ""),
        rows(scope.operands(), engine),
        rows(scope.environment(), engine),
        rows(scope.globals(), engine),
        Frame.page(state, Math.max(0, request.firstFrame()), Variables.pageSize(request.frames())),
        merge == null
            ? null
            : new Merge(
                merge.time(),
                Listing.name(merge.site()),
                brief(merge.added()),
                brief(merge.called()),
                brief(merge.before()),
                brief(merge.after())),
        timeline.plot().stride(),
        timeline.plot().peaks(),
        timeline.recentOutput());
  }

  private static List<Code> code(Operation next, Listing listing) {
    BytecodeFunction function = next.routine().function();
    List<Code> rows = new ArrayList<>();
    int end = Math.min(function.code().size(), next.index() + CODE_ON_EACH_SIDE);
    for (int i = Math.max(0, next.index() - CODE_ON_EACH_SIDE); i < end; i++) {
      Operation operation = next.routine().operation(i);
      rows.add(
          new Code(
              i,
              Listing.reference(listing.position(operation)),
              listing.plain(operation),
              Listing.cast(operation),
              Lines.spanOf(function, i).line(),
              i == next.index()));
    }
    return rows;
  }

  private static List<Row> rows(List<Named> values, Engine engine) {
    return values.stream()
        .limit(Variables.LARGEST_PAGE)
        .map(
            each ->
                new Row(
                    each.name(),
                    engine.printer().print(each.value()),
                    engine.printer().cast(each.value())))
        .toList();
  }

  private static @Nullable String brief(@Nullable Object cast) {
    return cast == null ? null : Printer.shortened(cast);
  }

  /** From a level outwards, as many as there are. */
  static List<Activation> activations(Stepper state, int first, int count) {
    List<Activation> page = new ArrayList<>();
    for (int level = first; level <= state.depth() && page.size() < count; level++) {
      page.add(
          page.isEmpty() ? state.innermost().outer(first) : page.get(page.size() - 1).outer(1));
    }
    return page;
  }

  static String name(Activation activation) {
    Operation operation = activation.operation();
    return operation != null
        ? operation.routine().function().name()
        : activation.thunk() != null ? "update frame" : "apply frame";
  }

  /** Tail calls leave no frames, so this says how many there were. */
  static @Nullable String tailCalls(Activation activation) {
    FrameHistory history = activation.history();
    Operation last = history.lastTailCall();
    if (last == null) {
      return null;
    }
    String from = "from " + last.routine().function().name();
    return history.tailCalls() == 1
        ? "tail call " + from
        : history.tailCalls() + " tail calls, the last " + from;
  }
}
