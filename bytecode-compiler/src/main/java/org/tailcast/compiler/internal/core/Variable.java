package org.tailcast.compiler.internal.core;

import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.bytecode.TypeGraph;
import org.tailcast.vm.internal.value.Representation;

/** A variable is its identity: each is bound once in a program, so scope needs no names. */
public final class Variable {
  private final String name;
  private final Representation representation;
  private final boolean global;
  private final @Nullable TypeGraph type;

  private Variable(
      String name, Representation representation, boolean global, @Nullable TypeGraph type) {
    this.name = name;
    this.type = type;
    this.representation = representation;
    this.global = global;
  }

  public static Variable local(String name, Representation representation) {
    return new Variable(name, representation, false, null);
  }

  /** A variable that the program does not name. */
  public static Variable temporary(String purpose, Representation representation) {
    return local("%" + purpose, representation);
  }

  /** One whose binding runs once at most, and that no closure therefore has to capture. */
  public static Variable global(String name, Representation representation) {
    return new Variable(name, representation, true, null);
  }

  /** One whose static type later passes may use. */
  public static Variable typed(String name, TypeGraph type, boolean global) {
    return new Variable(name, type.representation(), global, type);
  }

  /** Another variable like this one. */
  public Variable heldAs(Representation held) {
    return new Variable(name, held, global, type);
  }

  /** The type that the front end gave it, if it said. */
  public @Nullable TypeGraph type() {
    return type;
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
