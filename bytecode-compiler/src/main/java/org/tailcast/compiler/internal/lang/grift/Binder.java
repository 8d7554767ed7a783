package org.tailcast.compiler.internal.lang.grift;

/** The place where a variable is bound. It is its identity, so terms need no scope. */
final class Binder implements Scope.Meaning {
  final String name;

  Binder(String name) {
    this.name = name;
  }
}
