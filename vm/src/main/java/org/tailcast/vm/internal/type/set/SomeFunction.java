package org.tailcast.vm.internal.type.set;

/** In an example value: any function of this type. */
public record SomeFunction(SetType type) {}
