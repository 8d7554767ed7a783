package org.tailcast.cli.internal.lattice;

import org.tailcast.compiler.internal.source.Diagnostic;

/** Keeps users' text from becoming HTML or SVG. */
final class Markup {
  private Markup() {}

  static String escape(String text) {
    return Diagnostic.printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
