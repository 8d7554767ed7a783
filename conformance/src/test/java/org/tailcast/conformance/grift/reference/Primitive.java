package org.tailcast.conformance.grift.reference;

import java.util.List;
import java.util.function.BiFunction;

/** A built-in operation: its type, and what it does with operands of that type. */
record Primitive(Type.Function type, BiFunction<List<Value>, Console, Value> action) {}
