package org.tailcast.vm.internal.bytecode;

/** The source name of a slot from instruction {@code start} up to, but without, {@code end}. */
public record SlotName(String name, int slot, int start, int end) {}
