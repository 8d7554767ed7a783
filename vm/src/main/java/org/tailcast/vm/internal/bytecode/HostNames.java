package org.tailcast.vm.internal.bytecode;

/** A module meets its host in globals with these names, which no source language can spell. */
public final class HostNames {
  /** The host defines the global before the run, with a value of the dynamic type. */
  public static final String IMPORT = "import ";

  /** The run defines the global, with a value of the dynamic type. */
  public static final String EXPORT = "export ";

  private HostNames() {}
}
