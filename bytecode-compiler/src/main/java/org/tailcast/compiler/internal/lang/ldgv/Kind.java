package org.tailcast.compiler.internal.lang.ldgv;

/** What may be done with the values of a type. */
enum Kind {
  UNIT("~unit"),
  INDEX("~idx"),
  UNRESTRICTED("~un"),
  LINEAR("~lin");

  private final String spelling;

  Kind(String spelling) {
    this.spelling = spelling;
  }

  Kind join(Kind other) {
    return this == other ? this : (this == LINEAR || other == LINEAR) ? LINEAR : UNRESTRICTED;
  }

  @Override
  public String toString() {
    return spelling;
  }
}
