package org.tailcast.conformance.debugging;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.tailcast.compiler.internal.Compiler;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.frontend.service.Language;
import org.tailcast.compiler.internal.frontend.service.Languages;
import org.tailcast.conformance.engine.Passes;
import org.tailcast.debugger.internal.Debuggee;
import org.tailcast.debugger.internal.engine.Engine;
import org.tailcast.debugger.internal.engine.Stop;
import org.tailcast.debugger.internal.engine.Stride;
import org.tailcast.debugger.internal.history.Timeline;
import org.tailcast.debugger.internal.values.Named;
import org.tailcast.debugger.internal.values.Scope;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.bytecode.VariableTypes;
import org.tailcast.vm.internal.cast.semantics.Admission;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.console.Environment;
import org.tailcast.vm.internal.inspect.Activation;
import org.tailcast.vm.internal.link.Operation;
import org.tailcast.vm.internal.runtime.RunLimits;

/** A program under the debugger's engine. It needs a large stack. */
record Debugged(Engine engine, ByteArrayOutputStream out) {
  /** A program that is compiled as for debugging, and its input. */
  record Subject(BytecodeModule module, VariableTypes types, String input) {
    /** The name of the file says which language it is in. */
    static Subject of(String file, String semantics, String source, String input) {
      Language language = Languages.ofFile(file);
      Compilation compilation = Passes.NONE.prepare(language, source);
      BytecodeModule module = Compiler.compile(compilation, language, Semantics.spelled(semantics));
      return new Subject(module, compilation.variableTypes(), input);
    }
  }

  static Debugged of(Subject subject, long spacing) {
    Debuggee debuggee =
        new Debuggee(
            "test",
            Admission.admit(subject.module()),
            subject.types(),
            RunLimits.NONE,
            new ByteArrayInputStream(subject.input().getBytes(StandardCharsets.UTF_8)),
            Environment.none());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    return new Debugged(
        new Engine(debuggee, new Timeline(debuggee, out, () -> false, spacing)), out);
  }

  Stop forward(Stride stride) {
    engine.forward(stride);
    return arrive();
  }

  Stop backward(Stride stride) {
    engine.backward(stride);
    return arrive();
  }

  Stop goTo(long time) {
    engine.goTo(time);
    return arrive();
  }

  Stop arrive() {
    Stop stop = engine.advance();
    while (stop == null) {
      stop = engine.advance();
    }
    return stop;
  }

  long time() {
    return engine.timeline().time();
  }

  String output() {
    return out.toString(StandardCharsets.UTF_8);
  }

  /** All that a user could see, of the innermost frames. */
  String state() {
    StringBuilder text =
        new StringBuilder("time " + time() + ", depth " + engine.timeline().state().depth());
    for (int level = 0; level <= Math.min(5, engine.timeline().state().depth()); level++) {
      Scope scope = engine.scope(level);
      Activation activation = scope.activation();
      Operation at = activation.operation();
      text.append("\n").append(at == null ? "waits" : at.routine().index() + "@" + at.index());
      text.append(" pending ")
          .append(activation.pendingCast())
          .append(" tail calls ")
          .append(activation.history().tailCalls());
      append(scope.environment(), text);
      append(scope.operands(), text);
    }
    append(engine.scope(0).globals(), text);
    return text.append(engine.timeline().recentOutput()).toString();
  }

  private void append(List<Named> values, StringBuilder text) {
    values.forEach(
        each ->
            text.append(' ')
                .append(each.name())
                .append('=')
                .append(engine.printer().withCast(each.value())));
  }
}
