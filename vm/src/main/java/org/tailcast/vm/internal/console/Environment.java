package org.tailcast.vm.internal.console;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** What a host gives a program beside its input and output. Names of files are the program's. */
public interface Environment {
  /** No arguments and no files. What is printed as an error is thrown away. */
  static Environment none() {
    return new Confinement(List.of(), OutputStream.nullOutputStream(), null);
  }

  List<String> arguments();

  void printError(String text) throws IOException;

  byte[] read(String file) throws IOException;

  void write(String file, byte[] bytes, boolean appends) throws IOException;

  boolean exists(String file) throws IOException;
}
