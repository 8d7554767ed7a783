package org.tailcast.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;

/** A temporary file that takes the place of another, or else is removed, even after a signal. */
final class Draft implements AutoCloseable {
  private final Path target;
  private final Path path;
  private final Thread onExit = new Thread(this::discard);
  private boolean isDiscarded;

  Draft(Path target) {
    this.target = target;
    path = target.resolveSibling(".tailcast-" + ProcessHandle.current().pid() + ".tmp");
    try {
      Runtime.getRuntime().addShutdownHook(onExit);
    } catch (IllegalStateException exiting) {
      isDiscarded = true;
    }
  }

  synchronized OutputStream open() throws IOException {
    requireWanted();
    return Files.newOutputStream(path, StandardOpenOption.CREATE_NEW);
  }

  synchronized void publish() throws IOException {
    requireWanted();
    PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (old != null && Files.exists(target)) {
      Files.setPosixFilePermissions(path, old.readAttributes().permissions());
    }
    Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
  }

  /** The command's thread goes on for a while after the hook has run. */
  private void requireWanted() throws IOException {
    if (isDiscarded) {
      throw new IOException("interrupted");
    }
  }

  synchronized void discard() {
    isDiscarded = true;
    try {
      Files.deleteIfExists(path);
    } catch (IOException stuck) {
      // Whatever made the write fail has been reported, or the process is ending.
    }
  }

  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException exiting) {
      // The hook is running, and finds nothing left to do.
    }
  }
}
