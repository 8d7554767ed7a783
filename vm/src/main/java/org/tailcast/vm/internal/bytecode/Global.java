package org.tailcast.vm.internal.bytecode;

import org.tailcast.vm.internal.value.Representation;

/** A variable of the whole module, which is defined once in each run. */
public record Global(String name, Representation representation) {}
