package org.tailcast.conformance.engine;

import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.tailcast.assembler.internal.Assembler;
import org.tailcast.compiler.internal.frontend.service.Language;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.bytecode.Verifier;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.link.Statistics;
import org.tailcast.vm.internal.machine.Machine;
import org.tailcast.vm.internal.runtime.RunLimits;
import org.tailcast.vm.internal.runtime.Settings;
import org.tailcast.vm.internal.runtime.Tier;

/** The ways to run a module. A program must mean the same in all of them. */
public enum Engine {
  INTERPRETER(Settings.of(Tier.INTERPRETER)),
  /** Runs each instruction by itself, as a trace does. */
  UNFUSED(Settings.of(Tier.INTERPRETER).withoutFusion()),
  JVM(Settings.of(Tier.JVM)),
  /** Changes tier as often as it can: code is soon hot, and the Java stack is soon spent. */
  MIXED(new Settings(2, 700, true, RunLimits.NONE, true, false, false, null));

  private final Settings settings;

  Engine(Settings settings) {
    this.settings = settings;
  }

  /** What a run printed, and how it failed, if it did. Output has one character for each byte. */
  public record Result(String output, Failure failure, Statistics statistics) {}

  public static BytecodeModule compile(String program) {
    return compile(Shipped.GRIFT, Semantics.LAZY_D, program);
  }

  /** Without the optimisations, so that every cast of the program is there to be seen. */
  public static BytecodeModule compile(Language language, Semantics semantics, String program) {
    return Passes.NONE.compile(language, semantics, program);
  }

  /** Runs source by way of the bytes of a {@code .gbc} file. */
  public Result run(String program, String input) {
    return run(Shipped.GRIFT, Semantics.LAZY_D, program, input);
  }

  public Result run(Language language, Semantics semantics, String program) {
    return run(language, semantics, program, "");
  }

  public Result run(Language language, Semantics semantics, String program, String input) {
    return run(Passes.ALL, language, semantics, program, input);
  }

  public Result run(
      Passes passes, Language language, Semantics semantics, String program, String input) {
    return Compiled.of(passes, language, semantics, program).run(this, input);
  }

  public Result runAssembly(String text) {
    try {
      return run(Assembler.assemble(new SourceFile("test.gasm", text)).module());
    } catch (Rejection rejection) {
      return new Result("", rejection, null);
    }
  }

  public Result run(BytecodeModule module) {
    return run(module, "");
  }

  public Result run(BytecodeModule module, String input) {
    return run(module, input, settings);
  }

  public Result run(BytecodeModule module, RunLimits limits) {
    return run(module, "", settings.withLimits(limits));
  }

  /** The statistics of a program that must run to its end. */
  public Statistics count(String program) {
    return count(compile(program));
  }

  public Statistics count(BytecodeModule module) {
    Result result = run(module, "", settings.withExactStatistics());
    assertNull(result.failure());
    return result.statistics();
  }

  public static Result run(BytecodeModule module, String input, Settings settings) {
    InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Machine machine = new Machine(Verifier.verify(module), settings, in, out);
    Failure failure = null;
    try {
      machine.run();
    } catch (Failure thrown) {
      failure = thrown;
    }
    return new Result(out.toString(StandardCharsets.ISO_8859_1), failure, machine.statistics());
  }
}
