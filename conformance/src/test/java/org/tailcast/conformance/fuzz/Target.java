package org.tailcast.conformance.fuzz;

import java.io.IOException;
import java.util.List;

/** A reader under test. */
interface Target {
  /** Returns if the input is accepted or cleanly refused. Anything thrown is a finding. */
  void check(byte[] input);

  /** Good inputs for the fuzzer to start from. */
  List<byte[]> seeds() throws IOException;
}
