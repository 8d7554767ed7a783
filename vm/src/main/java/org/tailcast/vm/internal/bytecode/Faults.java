package org.tailcast.vm.internal.bytecode;

import org.tailcast.vm.internal.diagnostics.Rejection;

/** Says where in a module a rule is broken, in the terms of whatever the module was read from. */
public interface Faults {
  Rejection inHeader(int function, String reason);

  Rejection inInstruction(int function, int instruction, String reason);

  /** For a module that has no text of its own. */
  static Faults byIndex(BytecodeModule module) {
    return new Faults() {
      @Override
      public Rejection inHeader(int function, String reason) {
        return Rejection.malformed(name(function) + ": " + reason);
      }

      @Override
      public Rejection inInstruction(int function, int instruction, String reason) {
        return Rejection.malformed(name(function) + ", instruction " + instruction + ": " + reason);
      }

      private String name(int function) {
        return "function " + module.functions().get(function).name();
      }
    };
  }
}
