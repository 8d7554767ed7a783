package org.tailcast.vm.internal.value;

/** An atom is its interned name, so that testing for one is a pointer comparison. */
public final class Atoms {
  public static final String TRUE = "true";
  public static final String FALSE = "false";
  public static final String NIL = "nil";
  public static final String NONE = "none";
  public static final String END_OF_FILE = "eof";
  public static final String IO_ERROR = "io_error";

  private Atoms() {}

  public static String named(String name) {
    return name.intern();
  }
}
