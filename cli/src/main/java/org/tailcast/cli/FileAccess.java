package org.tailcast.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.tailcast.vm.internal.console.Confinement;
import org.tailcast.vm.internal.console.DiskEnvironment;
import org.tailcast.vm.internal.console.Environment;

/** What a program that a command runs may do with files. */
enum FileAccess {
  REAL,
  /** It reads real files, and what it writes lasts only for the run. */
  SCRATCH,
  NONE;

  Environment environment(List<String> arguments, OutputStream errors) {
    if (this == NONE) {
      return new Confinement(arguments, errors, null);
    }
    return this == REAL ? new Real(arguments, errors) : new ScratchFiles(arguments, errors);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static final class Real extends DiskEnvironment {
    Real(List<String> arguments, OutputStream errors) {
      super(arguments, errors);
    }

    @Override
    protected Path locate(String file) throws IOException {
      return UserFiles.path(file);
    }
  }
}
