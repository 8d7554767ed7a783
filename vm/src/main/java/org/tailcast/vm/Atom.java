package org.tailcast.vm;

/**
 * An atom of a {@code .tc} program, other than the Booleans and the empty list.
 *
 * @param name without its backquote
 */
public record Atom(String name) {}
