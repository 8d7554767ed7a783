package org.tailcast.debugger.internal.values;

/** A variable, an operand or a part of a value. */
public record Named(String name, Value value) {}
