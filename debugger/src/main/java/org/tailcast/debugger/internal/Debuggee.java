package org.tailcast.debugger.internal;

import java.io.InputStream;
import org.tailcast.vm.internal.bytecode.VariableTypes;
import org.tailcast.vm.internal.bytecode.VerifiedModule;
import org.tailcast.vm.internal.console.Environment;
import org.tailcast.vm.internal.runtime.RunLimits;

/** A program to debug, with the input that it reads, its arguments and its files. */
public record Debuggee(
    String name,
    VerifiedModule module,
    VariableTypes types,
    RunLimits limits,
    InputStream input,
    Environment environment) {}
