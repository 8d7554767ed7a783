package org.tailcast.vm.internal.type.set;

/** The pairs of a first and a second type, neither of them empty. */
public record Rectangle(SetType first, SetType second) {}
