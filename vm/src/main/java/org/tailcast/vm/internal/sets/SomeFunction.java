package org.tailcast.vm.internal.sets;

/** In an example value: any function of this type. */
public record SomeFunction(SetType type) {}
