package org.tailcast.debugger.internal.protocol;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.lsp4j.debug.DisassembleArguments;
import org.eclipse.lsp4j.debug.DisassembleResponse;
import org.eclipse.lsp4j.debug.DisassembledInstruction;
import org.eclipse.lsp4j.debug.DisassembledInstructionPresentationHint;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.ExceptionBreakMode;
import org.eclipse.lsp4j.debug.ExceptionDetails;
import org.eclipse.lsp4j.debug.ExceptionInfoResponse;
import org.eclipse.lsp4j.debug.LoadedSourcesResponse;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetFunctionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetInstructionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SourceArguments;
import org.eclipse.lsp4j.debug.SourcePresentationHint;
import org.eclipse.lsp4j.debug.SourceResponse;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.StackFramePresentationHint;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StackTraceResponse;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.tailcast.debugger.internal.DebugError;
import org.tailcast.debugger.internal.engine.Address;
import org.tailcast.debugger.internal.engine.Engine;
import org.tailcast.debugger.internal.engine.Lines;
import org.tailcast.debugger.internal.history.Timeline;
import org.tailcast.debugger.internal.values.Printer;
import org.tailcast.vm.internal.cast.Cast;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.Span;
import org.tailcast.vm.internal.inspect.Activation;
import org.tailcast.vm.internal.inspect.Stepper;
import org.tailcast.vm.internal.link.Operation;

/** The requests that look at a run, or set its breakpoints, and do not move it. */
final class Inspector {
  private final Host host;
  private final Engine engine;
  private final Sources sources;
  private final Listing listing;
  private final Variables variables;
  private final BreakpointRequests breakpoints;

  Inspector(Host host, Sources sources, boolean ignoresBreakpoints) {
    this.host = host;
    this.sources = sources;
    engine = host.engine();
    listing = new Listing(engine.module());
    variables = new Variables(engine);
    breakpoints = new BreakpointRequests(engine, sources, listing, ignoresBreakpoints);
  }

  void forget() {
    variables.forget();
  }

  Object answer(String command, JsonObject arguments) {
    Gson gson = Frames.GSON;
    return switch (command) {
      case "setBreakpoints" ->
          breakpoints.byLine(gson.fromJson(arguments, SetBreakpointsArguments.class));
      case "setFunctionBreakpoints" ->
          breakpoints.byFunction(gson.fromJson(arguments, SetFunctionBreakpointsArguments.class));
      case "setInstructionBreakpoints" ->
          breakpoints.byInstruction(
              gson.fromJson(arguments, SetInstructionBreakpointsArguments.class));
      case "source" -> source(gson.fromJson(arguments, SourceArguments.class));
      case "loadedSources" -> loadedSources();
      case "disassemble" -> disassemble(gson.fromJson(arguments, DisassembleArguments.class));
      case "stackTrace" -> paused().stackTrace(gson.fromJson(arguments, StackTraceArguments.class));
      case "scopes" ->
          paused()
              .variables
              .scopes(gson.fromJson(arguments, ScopesArguments.class).getFrameId() - 1);
      case "variables" ->
          paused().variables.open(gson.fromJson(arguments, VariablesArguments.class));
      case "evaluate" -> paused().evaluate(gson.fromJson(arguments, EvaluateArguments.class));
      case "exceptionInfo" -> exceptionInfo();
      case "tailcast/view" ->
          View.of(paused().engine, sources, listing, gson.fromJson(arguments, View.Request.class));
      default -> throw new DebugError("unknown request " + command);
    };
  }

  private Inspector paused() {
    if (engine.isMoving()) {
      throw new DebugError("the program is running");
    }
    return this;
  }

  private SourceResponse source(SourceArguments request) {
    boolean byReference = request.getSourceReference() > 0 || request.getSource() == null;
    SourceResponse response = new SourceResponse();
    response.setContent(
        (byReference
                ? sources.find(request.getSourceReference())
                : sources.find(request.getSource()))
            .text());
    return response;
  }

  private LoadedSourcesResponse loadedSources() {
    LoadedSourcesResponse response = new LoadedSourcesResponse();
    response.setSources(
        sources.files().stream()
            .map(sources::describe)
            .toArray(org.eclipse.lsp4j.debug.Source[]::new));
    return response;
  }

  /** The id of a frame is one more than its level. */
  private StackTraceResponse stackTrace(StackTraceArguments request) {
    Stepper state = engine.timeline().state();
    int first = Math.max(0, Objects.requireNonNullElse(request.getStartFrame(), 0));
    List<StackFrame> frames = new ArrayList<>();
    for (Activation activation :
        View.activations(state, first, Variables.pageSize(request.getLevels()))) {
      frames.add(frame(activation, first + frames.size()));
    }
    StackTraceResponse response = new StackTraceResponse();
    response.setStackFrames(frames.toArray(StackFrame[]::new));
    response.setTotalFrames(state.depth() + 1);
    return response;
  }

  private StackFrame frame(Activation activation, int level) {
    StackFrame frame = new StackFrame();
    frame.setId(level + 1);
    String tailCalls = View.tailCalls(activation);
    Cast cast = activation.pendingCast();
    frame.setName(
        View.name(activation)
            + (tailCalls == null ? "" : " (" + tailCalls + ")")
            + (cast == null ? "" : " ⟨" + Printer.shortened(cast) + "⟩"));
    Operation operation = activation.operation();
    if (operation == null) {
      frame.setPresentationHint(StackFramePresentationHint.LABEL);
      return frame;
    }
    Span span = Lines.spanOf(operation.routine().function(), operation.index());
    frame.setSource(sources.describe(span.file()));
    if (operation.isInLibrary()) {
      // An editor then shows the caller.
      frame.setPresentationHint(StackFramePresentationHint.SUBTLE);
      frame.getSource().setPresentationHint(SourcePresentationHint.DEEMPHASIZE);
    }
    frame.setLine(sources.line(span));
    frame.setColumn(sources.column(span));
    frame.setEndLine(sources.line(Sources.endOf(span)));
    frame.setEndColumn(sources.column(Sources.endOf(span)));
    frame.setInstructionPointerReference(Listing.reference(listing.position(operation)));
    return frame;
  }

  private EvaluateResponse evaluate(EvaluateArguments request) {
    int level = Math.max(1, Objects.requireNonNullElse(request.getFrameId(), 1)) - 1;
    return variables.result(engine.evaluate(request.getExpression(), level));
  }

  private ExceptionInfoResponse exceptionInfo() {
    Timeline.Ending ending = engine.timeline().ending();
    Failure failure = ending == null ? null : ending.failure();
    if (failure == null) {
      throw new DebugError("the program has not failed");
    }
    ExceptionDetails details = new ExceptionDetails();
    details.setMessage(failure.getMessage());
    details.setStackTrace(host.toolchain.explain(failure, engine.debuggee().name()));
    ExceptionInfoResponse response = new ExceptionInfoResponse();
    response.setExceptionId(Session.filterOf(failure));
    response.setDescription(failure.getMessage());
    response.setBreakMode(ExceptionBreakMode.ALWAYS);
    response.setDetails(details);
    return response;
  }

  private DisassembleResponse disassemble(DisassembleArguments request) {
    long first =
        Long.decode(request.getMemoryReference())
            + Objects.requireNonNullElse(request.getOffset(), 0)
            + Objects.requireNonNullElse(request.getInstructionOffset(), 0);
    DisassembledInstruction[] rows =
        new DisassembledInstruction[Variables.pageSize(request.getInstructionCount())];
    Arrays.setAll(rows, i -> instruction(first + i));
    DisassembleResponse response = new DisassembleResponse();
    response.setInstructions(rows);
    return response;
  }

  private DisassembledInstruction instruction(long position) {
    DisassembledInstruction row = new DisassembledInstruction();
    row.setAddress(Listing.reference(position));
    Address address = listing.at(position);
    if (address == null) {
      row.setInstruction("");
      row.setPresentationHint(DisassembledInstructionPresentationHint.INVALID);
      return row;
    }
    Operation operation =
        engine.timeline().state().routine(address.function()).operation(address.index());
    Span span = Lines.spanOf(operation.routine().function(), operation.index());
    row.setInstruction(listing.text(operation));
    row.setSymbol(Listing.name(operation));
    row.setLocation(sources.describe(span.file()));
    row.setLine(sources.line(span));
    return row;
  }
}
