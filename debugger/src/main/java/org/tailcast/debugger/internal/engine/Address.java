package org.tailcast.debugger.internal.engine;

/** An instruction, by the index of its function and its index there. */
public record Address(int function, int index) {}
