package org.tailcast.conformance.fuzz;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.CRC32;
import org.tailcast.compiler.internal.frontend.Diagnostic;
import org.tailcast.vm.internal.bytecode.BytecodeFunction;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.bytecode.CastEntry;
import org.tailcast.vm.internal.bytecode.Instruction;
import org.tailcast.vm.internal.bytecode.ModuleReader;
import org.tailcast.vm.internal.bytecode.ModuleWriter;
import org.tailcast.vm.internal.bytecode.VerifiedModule;
import org.tailcast.vm.internal.cast.semantics.Admission;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.diagnostics.Span;

/** The reader and the verifier, and then both tiers and the disassembler on what they let in. */
final class BytecodeTarget implements Target {
  /** A stand-in for the sources of a seed, in whose text most mutations would be wasted. */
  private static final SourceFile SHORT_SOURCE = new SourceFile("a", " ".repeat(16));

  @Override
  public void check(byte[] input) {
    VerifiedModule module;
    try {
      module = Admission.admit(ModuleReader.read(withRightChecksum(input)));
    } catch (Rejection refusal) {
      Diagnostic.render(refusal, "input", false);
      return;
    }
    Oracles.listingGivesTheSameBytes(module);
    Oracles.tiersAgree(module);
  }

  private static byte[] withRightChecksum(byte[] input) {
    byte[] bytes = input.clone();
    int end = bytes.length - Integer.BYTES;
    if (end >= 0) {
      CRC32 checksum = new CRC32();
      checksum.update(bytes, 0, end);
      ByteBuffer.wrap(bytes).putInt(end, (int) checksum.getValue());
    }
    return bytes;
  }

  @Override
  public List<byte[]> seeds() throws IOException {
    return Samples.modules().stream()
        .map(BytecodeTarget::shortened)
        .map(ModuleWriter::write)
        .toList();
  }

  static BytecodeModule shortened(BytecodeModule module) {
    List<CastEntry> casts =
        module.casts().stream()
            .map(
                cast ->
                    new CastEntry(
                        cast.source(),
                        cast.target(),
                        new BlameLabel("", false, shortened(cast.label().span())),
                        cast.next()))
            .toList();
    return new BytecodeModule(
        module.semantics(),
        List.of(SHORT_SOURCE),
        module.constants(),
        module.types(),
        casts,
        module.signatures(),
        module.layouts(),
        module.globals(),
        module.functions().stream().map(BytecodeTarget::shortened).toList());
  }

  private static BytecodeFunction shortened(BytecodeFunction function) {
    List<Instruction> code =
        function.code().stream()
            .map(
                each ->
                    new Instruction(
                        each.opcode(), each.first(), each.second(), shortened(each.span())))
            .toList();
    return new BytecodeFunction(
        function.name(),
        function.signature(),
        function.captures(),
        function.annotations(),
        function.locals(),
        code,
        List.of());
  }

  private static Span shortened(Span span) {
    int start = span.start() % SHORT_SOURCE.text().length();
    return new Span(SHORT_SOURCE, start, start);
  }
}
