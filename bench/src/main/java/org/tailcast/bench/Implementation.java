package org.tailcast.bench;

import java.util.List;

/** The language implementations that are compared. */
enum Implementation {
  TAILCAST("Tailcast"),
  GRIFT("Grift"),
  RACKET("Racket"),
  LUA("Lua");

  private final String title;

  Implementation(String title) {
    this.title = title;
  }

  String title() {
    return title;
  }

  /** The names under which a peer is looked for on the search path, best first. */
  List<String> commandNames() {
    return switch (this) {
      case TAILCAST -> List.of();
      case GRIFT -> List.of("grift");
      case RACKET -> List.of("racket");
      case LUA -> List.of("lua5.4", "lua");
    };
  }

  /** Whether this compiles to machine code, and so sets the time that Tailcast is held against. */
  boolean isBaseline() {
    return this == GRIFT || this == RACKET;
  }

  String sourceFile(Program program) {
    return switch (this) {
      case TAILCAST, GRIFT -> program.griftFile();
      case RACKET -> program.family() + ".rkt";
      case LUA -> program.family() + ".lua";
    };
  }
}
