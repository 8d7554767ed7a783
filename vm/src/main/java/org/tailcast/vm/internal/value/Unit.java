package org.tailcast.vm.internal.value;

/** The value {@code ()}. */
public enum Unit {
  VALUE
}
