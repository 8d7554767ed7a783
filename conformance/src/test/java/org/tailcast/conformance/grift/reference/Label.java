package org.tailcast.conformance.grift.reference;

/** The name of a cast, with a polarity that only tdos-lazy reports. */
record Label(String text, boolean positive) {
  static Label of(String text) {
    return new Label(text, true);
  }

  Label flipped() {
    return new Label(text, !positive);
  }
}
