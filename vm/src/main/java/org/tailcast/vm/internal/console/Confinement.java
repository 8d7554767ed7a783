package org.tailcast.vm.internal.console;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An environment with the files under one folder, or with none. */
public final class Confinement extends DiskEnvironment {
  private final @Nullable Path folder;

  public Confinement(List<String> arguments, OutputStream errors, @Nullable Path folder) {
    super(arguments, errors);
    this.folder = folder;
  }

  /**
   * Every name that leads outside gets the same refusal, which so tells nothing of what is there.
   */
  @Override
  protected Path locate(String file) throws IOException {
    if (folder == null) {
      throw new IOException("this program may not use files");
    }
    Path root = folder.toRealPath();
    Path real = withoutLinks(root, file);
    if (real == null || !real.startsWith(root)) {
      throw new IOException("it is not in the folder that this program may use");
    }
    return real;
  }

  /** Null if the name is invalid, or if a link on the way leads nowhere. */
  private static @Nullable Path withoutLinks(Path root, String file) {
    try {
      Path path = root.resolve(file).normalize();
      Path existing = path;
      while (existing != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
        existing = existing.getParent();
      }
      return existing == null ? null : existing.toRealPath().resolve(existing.relativize(path));
    } catch (IOException | InvalidPathException unusable) {
      return null;
    }
  }
}
