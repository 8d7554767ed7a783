package org.tailcast.debugger.internal;

import java.io.InputStream;
import org.tailcast.vm.internal.bytecode.VariableTypes;
import org.tailcast.vm.internal.bytecode.VerifiedModule;
import org.tailcast.vm.internal.runtime.RunLimits;

/** A program to debug, with the input that it reads. */
public record Debuggee(
    String name, VerifiedModule module, VariableTypes types, RunLimits limits, InputStream input) {}
