package org.tailcast.conformance.grift.generator;

import java.util.List;

/** A variable, and the words that bind it: its name, perhaps an annotation, and its value. */
record Binding(Term variable, List<String> words) {
  String clause() {
    return Code.clause(words);
  }

  String definition() {
    return Code.form("define", words);
  }
}
