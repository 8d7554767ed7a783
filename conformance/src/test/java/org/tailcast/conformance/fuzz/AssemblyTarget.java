package org.tailcast.conformance.fuzz;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.tailcast.assembler.internal.Assembler;
import org.tailcast.compiler.internal.frontend.Diagnostic;
import org.tailcast.compiler.internal.frontend.SourceDecoder;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.bytecode.VerifiedModule;
import org.tailcast.vm.internal.bytecode.Verifier;
import org.tailcast.vm.internal.diagnostics.Rejection;

/** The assembler, and then both tiers and the disassembler on what it makes. */
final class AssemblyTarget implements Target {
  @Override
  public void check(byte[] input) {
    VerifiedModule module;
    try {
      module = Assembler.assemble(SourceDecoder.decode("input", input));
    } catch (Rejection refusal) {
      assertNotNull(refusal.span(), refusal.getMessage());
      Diagnostic.render(refusal, "input", false);
      return;
    }
    Oracles.listingGivesTheSameBytes(module);
    Oracles.tiersAgree(module);
  }

  @Override
  public List<byte[]> seeds() throws IOException {
    List<String> texts = new ArrayList<>(Samples.programs(List.of(Assembler.EXTENSION)));
    for (BytecodeModule module : Samples.modules()) {
      String listing = Oracles.listing(Verifier.verify(BytecodeTarget.shortened(module)));
      texts.add(listing.replaceAll("(?m)^ *;.*\n| +@1:\\S+$|^ +", ""));
    }
    return texts.stream().map(text -> text.getBytes(StandardCharsets.UTF_8)).toList();
  }
}
