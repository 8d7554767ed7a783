package org.tailcast.jit.internal.codegen;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;

import org.tailcast.vm.internal.bytecode.Signature;
import org.tailcast.vm.internal.link.Entry;

/** Generates the {@link Entry} subclass by which closures of one signature are called unboxed. */
final class EntryClass {
  static final String CALL = "call";

  private EntryClass() {}

  static ClassBuilder.Product generate(Signature signature) {
    ClassBuilder builder =
        new ClassBuilder(Names.entry(signature), ACC_ABSTRACT, Names.internal(Entry.class));
    builder.abstractMethod(CALL, Names.closureCall(signature));
    return builder.finish(null);
  }
}
