package org.tailcast.vm.internal.console;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** An environment whose files are real. A subclass says which file a name stands for. */
public abstract class DiskEnvironment implements Environment {
  /** Decoding holds several copies of a text at once. */
  private static final int SHARE_OF_HEAP = 6;

  private final List<String> arguments;
  private final OutputStream errors;

  protected DiskEnvironment(List<String> arguments, OutputStream errors) {
    this.arguments = List.copyOf(arguments);
    this.errors = errors;
  }

  /** Throws if the program may not use the file. */
  protected abstract Path locate(String file) throws IOException;

  @Override
  public List<String> arguments() {
    return arguments;
  }

  @Override
  public void printError(String text) throws IOException {
    errors.write(text.getBytes(StandardCharsets.UTF_8));
    errors.flush();
  }

  @Override
  public byte[] read(String file) throws IOException {
    Path path = locate(file);
    requireRoomFor(Files.size(path));
    // A pipe or a device has no size to ask for, and the buffer keeps the stream from seeking.
    try (InputStream in = new BufferedInputStream(Files.newInputStream(path))) {
      byte[] bytes = in.readNBytes(mostBytes() + 1);
      requireRoomFor(bytes.length);
      return bytes;
    }
  }

  private static int mostBytes() {
    return (int) Math.min(1 << 29, Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP);
  }

  static void requireRoomFor(long bytes) throws IOException {
    if (bytes > mostBytes()) {
      throw new IOException("it is too large; at most " + (mostBytes() >> 20) + " megabytes fit");
    }
  }

  @Override
  public void write(String file, byte[] bytes, boolean appends) throws IOException {
    Files.write(
        locate(file),
        bytes,
        StandardOpenOption.CREATE,
        StandardOpenOption.WRITE,
        appends ? StandardOpenOption.APPEND : StandardOpenOption.TRUNCATE_EXISTING);
  }

  @Override
  public boolean exists(String file) throws IOException {
    return !file.isEmpty() && Files.exists(locate(file));
  }

  /** Why a file could not be used, in plain words and without its name. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
    return Objects.requireNonNullElse(reason, "input/output error").toLowerCase(Locale.ROOT);
  }
}
