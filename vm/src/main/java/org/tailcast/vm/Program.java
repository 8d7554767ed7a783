package org.tailcast.vm;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.tailcast.vm.internal.bytecode.BytecodeFunction;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.bytecode.Global;
import org.tailcast.vm.internal.bytecode.HostNames;
import org.tailcast.vm.internal.bytecode.Instruction;
import org.tailcast.vm.internal.bytecode.ModuleReader;
import org.tailcast.vm.internal.bytecode.ModuleWriter;
import org.tailcast.vm.internal.bytecode.Opcode;
import org.tailcast.vm.internal.bytecode.VerifiedModule;
import org.tailcast.vm.internal.cast.semantics.Admission;
import org.tailcast.vm.internal.diagnostics.BlameLabel;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.value.Representation;

/**
 * A verified module of bytecode. It is immutable, so any number of threads may run it at once. All
 * that a run makes, down to its generated classes, belongs to its {@link Instance}.
 *
 * <pre>{@code
 * Program program = Program.load(Files.readAllBytes(Path.of("sieve.gbc")));
 * program.run(RunOptions.defaults().withOutput(System.out).withMaxSteps(1_000_000));
 * }</pre>
 *
 * <p>The {@code bytecode-compiler} module makes one from source, and {@link ProgramBuilder} from
 * instructions.
 */
public final class Program {
  /**
   * A global that is shared with the host, and the label of the casts that the host makes on it.
   */
  record Port(int global, BlameLabel label) {}

  final VerifiedModule module;
  final Map<String, Port> imports;
  final Map<String, Port> exports;

  private Program(VerifiedModule module) {
    this.module = module;
    imports = ports(module.module(), HostNames.IMPORT, Opcode.GLOBAL);
    exports = ports(module.module(), HostNames.EXPORT, Opcode.DEFINE);
  }

  /**
   * Reads and verifies the bytes of a {@code .gbc} file.
   *
   * @throws TailcastException.Rejected if they are damaged, malformed or past a limit
   */
  public static Program load(byte[] bytes) {
    return Failures.whileLoading(() -> new Program(Admission.admit(ModuleReader.read(bytes))));
  }

  /** The bytes of a {@code .gbc} file, with the imports and exports. */
  public byte[] toBytes() {
    return ModuleWriter.write(module.module());
  }

  /** The names that a run must be {@linkplain RunOptions#withHostValue given}. */
  public Set<String> imports() {
    return imports.keySet();
  }

  /** The names that an {@link Instance} offers. */
  public Set<String> exports() {
    return exports.keySet();
  }

  /**
   * Runs the top level of the program to its end, on a thread of its own, and waits for that.
   *
   * @return the finished run, whose exports can now be used
   * @throws TailcastException if the program fails or reaches a limit
   * @throws IllegalArgumentException if an import is not given, or is no value of the language
   */
  public Instance run(RunOptions options) {
    for (String name : imports.keySet()) {
      if (!options.hostValues.containsKey(name)) {
        throw new IllegalArgumentException("the program needs the host value " + name);
      }
    }
    Instance instance = new Instance(this, options);
    instance.start(options.hostValues);
    return instance;
  }

  /** The position of a port is that of the first instruction that uses it. */
  private static Map<String, Port> ports(BytecodeModule module, String prefix, Opcode use) {
    Map<String, Port> ports = new LinkedHashMap<>();
    for (BytecodeFunction function : module.functions()) {
      for (Instruction instruction : function.code()) {
        Global global =
            instruction.opcode() == use ? module.globals().get(instruction.first()) : null;
        if (global != null && global.name().startsWith(prefix)) {
          if (global.representation() != Representation.REFERENCE) {
            throw Rejection.malformed("the global " + global.name() + " must be a ref");
          }
          BlameLabel label = new BlameLabel("the " + global.name(), false, instruction.span());
          ports.putIfAbsent(
              global.name().substring(prefix.length()), new Port(instruction.first(), label));
        }
      }
    }
    return Collections.unmodifiableMap(ports);
  }
}
