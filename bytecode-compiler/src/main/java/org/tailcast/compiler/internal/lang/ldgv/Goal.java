package org.tailcast.compiler.internal.lang.ldgv;

/** The type that a term must have, and what to call the term if it has not. */
record Goal(Type type, String role) {}
