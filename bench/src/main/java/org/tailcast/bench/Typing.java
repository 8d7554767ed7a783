package org.tailcast.bench;

/** How many type annotations a Grift version of a program has. */
enum Typing {
  TYPED(""),
  UNTYPED("-untyped"),
  MIXED("-mixed");

  private final String suffix;

  Typing(String suffix) {
    this.suffix = suffix;
  }

  String suffix() {
    return suffix;
  }
}
