package org.tailcast.conformance.fuzz;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.tailcast.assembler.internal.Assembler;
import org.tailcast.assembler.internal.Disassembler;
import org.tailcast.compiler.internal.frontend.Diagnostic;
import org.tailcast.compiler.internal.frontend.SourceDecoder;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.bytecode.ModuleWriter;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.bytecode.VerifiedModule;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.LimitReached;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.machine.Machine;
import org.tailcast.vm.internal.runtime.RunLimits;
import org.tailcast.vm.internal.runtime.Settings;
import org.tailcast.vm.internal.runtime.Tier;

/** What must hold of every verified module, however odd. */
final class Oracles {
  private static final byte[] INPUT = "3 2.5 #t x\n".getBytes(StandardCharsets.UTF_8);

  private static final RunLimits LIMITS = RunLimits.NONE.withSteps(1000);

  private Oracles() {}

  static String listing(VerifiedModule module) {
    StringBuilder text = new StringBuilder();
    Disassembler.list(module, line -> text.append(line).append('\n'));
    return text.toString();
  }

  static void listingGivesTheSameBytes(VerifiedModule module) {
    String listing = listing(module);
    SourceFile saved = SourceDecoder.decode("listing", listing.getBytes(StandardCharsets.UTF_8));
    assertArrayEquals(
        ModuleWriter.write(module.module()),
        ModuleWriter.write(Assembler.assemble(saved).module()),
        listing);
  }

  /** How a run ended, with its output first. The limit is null if it reached none. */
  private record Outcome(String text, LimitReached.Kind limit) {
    /** The tiers need not fill the heap, or notice that code is ill-typed, at the same point. */
    boolean isComparable() {
      return limit != LimitReached.Kind.MEMORY && !text.contains("ill-typed bytecode");
    }
  }

  static void tiersAgree(VerifiedModule module) {
    Outcome interpreted = run(module, Tier.INTERPRETER, LIMITS);
    boolean mustEnd =
        interpreted.limit() == null
            && interpreted.isComparable()
            && !readsTheClock(module.module());
    // Most runs have no limit, and their code is not the same.
    Outcome compiled = run(module, Tier.JVM, mustEnd ? RunLimits.NONE : LIMITS);
    if (interpreted.isComparable() && compiled.isComparable() && !readsTheClock(module.module())) {
      assertEquals(interpreted, compiled);
    }
  }

  private static Outcome run(VerifiedModule module, Tier tier, RunLimits limits) {
    Page out = new Page();
    String ending = "";
    LimitReached.Kind limit = null;
    try {
      new Machine(
              module, Settings.of(tier).withLimits(limits), new ByteArrayInputStream(INPUT), out)
          .run();
    } catch (Failure failure) {
      ending = Diagnostic.render(failure, "input", false).lines().findFirst().orElseThrow();
      limit = failure instanceof LimitReached reached ? reached.kind() : null;
    }
    return new Outcome(out.text + "\n" + ending, limit);
  }

  private static boolean readsTheClock(BytecodeModule module) {
    return module.functions().stream()
        .flatMap(function -> function.code().stream())
        .anyMatch(instruction -> instruction.opcode() == Opcode.TIMER_READ);
  }

  /** Output that fills up, since one instruction can print gigabytes. */
  private static final class Page extends OutputStream {
    private static final int CAPACITY = 1 << 16;
    final StringBuilder text = new StringBuilder();

    @Override
    public void write(int value) throws IOException {
      if (text.length() == CAPACITY) {
        throw new IOException("the page is full");
      }
      text.append((char) (value & 0xff));
    }
  }
}
