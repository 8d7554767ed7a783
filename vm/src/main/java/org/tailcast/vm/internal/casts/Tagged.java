package org.tailcast.vm.internal.casts;

/** A value to which a cast has attached a type, as a trace shows it. */
public interface Tagged {
  Object value();

  String tag();
}
