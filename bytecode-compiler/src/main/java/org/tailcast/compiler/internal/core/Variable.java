package org.tailcast.compiler.internal.core;

import org.tailcast.vm.internal.values.Representation;

/** A variable is its identity: each is bound once in a program, so scope needs no names. */
public final class Variable {
  private final String name;
  private final Representation representation;
  private final boolean global;

  private Variable(String name, Representation representation, boolean global) {
    this.name = name;
    this.representation = representation;
    this.global = global;
  }

  public static Variable local(String name, Representation representation) {
    return new Variable(name, representation, false);
  }

  /** A variable that the program does not name. */
  public static Variable temporary(String purpose, Representation representation) {
    return local("%" + purpose, representation);
  }

  /** One whose binding runs once at most, and that no closure therefore has to capture. */
  public static Variable global(String name, Representation representation) {
    return new Variable(name, representation, true);
  }

  public String name() {
    return name;
  }

  public Representation representation() {
    return representation;
  }

  public boolean isGlobal() {
    return global;
  }
}
