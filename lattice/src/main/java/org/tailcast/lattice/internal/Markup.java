package org.tailcast.lattice.internal;

import org.tailcast.compiler.internal.frontend.Diagnostic;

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
