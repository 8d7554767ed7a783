package org.tailcast.vm.internal.data;

/** The value {@code ()}. */
public enum Unit {
  VALUE
}
