package org.tailcast.vm;

/**
 * A place in a source file.
 *
 * @param file its name; a {@link Program} keeps no folders
 * @param line from 1
 * @param column from 1, in characters
 */
public record Position(String file, int line, int column) {
  @Override
  public String toString() {
    return file + ":" + line + ":" + column;
  }
}
