package org.tailcast.bench;

import java.util.List;

/** The language implementations that are compared. */
enum Implementation {
  TAILCAST("Tailcast"),
  /** Tailcast without its JVM tier. */
  INTERPRETER("Tailcast"),
  /** Tailcast on the version of a program in its own language. */
  TWIN(".tc"),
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
      case TAILCAST, INTERPRETER, TWIN -> List.of();
      case GRIFT -> List.of("grift");
      case RACKET -> List.of("racket");
      case LUA -> List.of("lua5.4", "lua");
    };
  }

  boolean isPeer() {
    return !commandNames().isEmpty();
  }

  /** The peers of which the fastest sets the time that this is held against. */
  List<Implementation> baselines() {
    return switch (this) {
      case TAILCAST -> List.of(GRIFT, RACKET);
      case INTERPRETER -> List.of(LUA);
      case TWIN -> List.of(TAILCAST);
      case GRIFT, RACKET, LUA -> List.of();
    };
  }

  String sourceFile(Program program) {
    return switch (this) {
      case TAILCAST, INTERPRETER, GRIFT -> program.griftFile();
      case TWIN -> program.family() + ".tc";
      case RACKET -> program.family() + ".rkt";
      case LUA -> program.family() + ".lua";
    };
  }
}
