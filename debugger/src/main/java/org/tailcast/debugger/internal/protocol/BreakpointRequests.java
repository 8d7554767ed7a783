package org.tailcast.debugger.internal.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.InstructionBreakpoint;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetFunctionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetInstructionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.tailcast.debugger.internal.DebugError;
import org.tailcast.debugger.internal.engine.Address;
import org.tailcast.debugger.internal.engine.Breakpoints;
import org.tailcast.debugger.internal.engine.Engine;
import org.tailcast.debugger.internal.engine.Lines;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;

/** The three requests that set breakpoints. */
record BreakpointRequests(Engine engine, Sources sources, Listing listing, boolean areIgnored) {
  private static final Pattern NAMED_INSTRUCTION = Pattern.compile("(.+)@(\\d{1,9})");

  SetBreakpointsResponse byLine(SetBreakpointsArguments request) {
    SourceBreakpoint[] wanted =
        Objects.requireNonNullElse(request.getBreakpoints(), new SourceBreakpoint[0]);
    try {
      SourceFile file = sources.find(request.getSource());
      return set(
          file,
          wanted,
          each ->
              engine
                  .breakpoints()
                  .atLine(file, sources.lineFromClient(each.getLine()), each.getCondition()));
    } catch (DebugError foreign) {
      return set(
          "foreign",
          wanted,
          each -> {
            throw foreign;
          });
    }
  }

  SetBreakpointsResponse byFunction(SetFunctionBreakpointsArguments request) {
    return set(
        "functions",
        request.getBreakpoints(),
        each -> engine.breakpoints().atFunction(each.getName(), each.getCondition()));
  }

  SetBreakpointsResponse byInstruction(SetInstructionBreakpointsArguments request) {
    return set("instructions", request.getBreakpoints(), this::atInstruction);
  }

  private Breakpoints.Breakpoint atInstruction(InstructionBreakpoint wanted) {
    String reference = wanted.getInstructionReference();
    Matcher named = NAMED_INSTRUCTION.matcher(reference);
    if (named.matches()) {
      return engine
          .breakpoints()
          .atInstruction(named.group(1), Integer.parseInt(named.group(2)), wanted.getCondition());
    }
    Address address =
        reference.matches("0x\\p{XDigit}{1,15}")
            ? listing.at(Long.decode(reference) + Objects.requireNonNullElse(wanted.getOffset(), 0))
            : null;
    if (address == null) {
      throw new DebugError("there is no instruction " + reference);
    }
    return engine.breakpoints().atInstruction(address, wanted.getCondition());
  }

  private <T> SetBreakpointsResponse set(
      Object group, T[] wanted, Function<T, Breakpoints.Breakpoint> place) {
    List<Breakpoints.Breakpoint> placed = new ArrayList<>();
    Breakpoint[] answers = new Breakpoint[wanted.length];
    for (int i = 0; i < wanted.length; i++) {
      answers[i] = new Breakpoint();
      try {
        Breakpoints.Breakpoint breakpoint = place.apply(wanted[i]);
        placed.add(breakpoint);
        describe(breakpoint, answers[i]);
      } catch (DebugError refused) {
        answers[i].setMessage(refused.getMessage());
      }
    }
    engine.breakpoints().set(group, areIgnored ? List.of() : placed);
    SetBreakpointsResponse response = new SetBreakpointsResponse();
    response.setBreakpoints(answers);
    return response;
  }

  private void describe(Breakpoints.Breakpoint breakpoint, Breakpoint answer) {
    Address first = breakpoint.addresses().get(0);
    Span span = Lines.spanOf(engine.module().functions().get(first.function()), first.index());
    answer.setId(breakpoint.id());
    answer.setVerified(true);
    answer.setSource(sources.describe(span.file()));
    answer.setLine(sources.line(span));
  }
}
