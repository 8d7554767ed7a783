package org.tailcast.compiler.internal.lang.grift;

import org.tailcast.vm.internal.type.simple.Type;

/** Wording that several errors share. */
final class Messages {
  private Messages() {}

  static String arity(String callee, int expected, int given) {
    String arguments = expected == 1 ? " argument" : " arguments";
    return callee + " takes " + expected + arguments + ", but is given " + given;
  }

  static String mismatch(String place, Object expected, Type found) {
    return "type error in " + place + ": expected " + expected + ", found " + found;
  }
}
