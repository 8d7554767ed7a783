package org.tailcast.vm.internal.cast;

/** A function under its one cast: {@code function} is never itself a cast function. */
public record CastFunction(Object function, FunctionCast cast, int origin) implements CastCarrier {}
