package org.tailcast.cli;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tailcast.vm.internal.console.DiskEnvironment;
import org.tailcast.vm.internal.diagnostics.InputLimit;

/** Finds and reads the files that a user names, and says plainly why it cannot. */
final class UserFiles {

  static final String STANDARD_INPUT = "-";

  private static final int PIECE_BYTES = 1 << 18;

  private UserFiles() {}

  static byte[] read(String name) {
    return read(name, InputLimit.FILE_BYTES);
  }

  static byte[] read(String name, InputLimit limit) {
    try (InputStream in = Files.newInputStream(path(name))) {
      limit.require(Files.size(path(name)), null);
      return readBounded(in, limit);
    } catch (IOException e) {
      throw new UsageError("cannot read " + name + ": " + DiskEnvironment.reason(e));
    }
  }

  /** A program's file, or standard input if the operand is a hyphen. */
  static byte[] readOperand(String operand, InputStream in, InputLimit limit) {
    return operand.equals(STANDARD_INPUT) ? readAll(in, limit) : read(operand, limit);
  }

  /** What diagnostics call the file that an operand stands for. */
  static String nameOf(String operand) {
    return operand.equals(STANDARD_INPUT) ? "<stdin>" : operand;
  }

  static InputStream open(String name) {
    try {
      return Files.newInputStream(path(name));
    } catch (IOException e) {
      throw new UsageError("cannot read " + name + ": " + DiskEnvironment.reason(e));
    }
  }

  static byte[] readAll(InputStream in) {
    return readAll(in, InputLimit.FILE_BYTES);
  }

  private static byte[] readAll(InputStream in, InputLimit limit) {
    try { // The buffer keeps a FileInputStream from seeking, which fails on a pipe.
      return readBounded(new BufferedInputStream(in), limit);
    } catch (IOException e) {
      throw new UsageError("cannot read the input: " + DiskEnvironment.reason(e));
    }
  }

  /**
   * A pipe or a device has no size to ask for. The pieces are joined only if they are not too many.
   */
  private static byte[] readBounded(InputStream in, InputLimit limit) throws IOException {
    List<byte[]> pieces = new ArrayList<>();
    long length = 0;
    for (byte[] piece = in.readNBytes(PIECE_BYTES);
        piece.length > 0;
        piece = in.readNBytes(PIECE_BYTES)) {
      length += piece.length;
      limit.require(length, null);
      pieces.add(piece);
      if (piece.length < PIECE_BYTES) {
        break;
      }
    }
    ByteBuffer whole = ByteBuffer.allocate((int) length);
    for (byte[] piece : pieces) {
      whole.put(piece);
    }
    return whole.array();
  }

  /** The name of a file whose path is given from the folder of another. */
  static String beside(String file, String relative) {
    if (AsciiLocale.IS_IN_FORCE) {
      return relative.startsWith("/")
          ? relative
          : file.substring(0, file.lastIndexOf('/') + 1) + relative;
    }
    try {
      return path(file).resolveSibling(path(relative)).toString();
    } catch (IOException e) {
      throw new UsageError("cannot read " + relative + ": " + DiskEnvironment.reason(e));
    }
  }

  /** The same for all the names of one file. */
  static Path identity(String name) {
    try {
      return path(name).toRealPath();
    } catch (IOException e) {
      throw new UsageError("cannot read " + name + ": " + DiskEnvironment.reason(e));
    }
  }

  static boolean areSame(String first, String second) {
    try {
      return Files.isSameFile(path(first), path(second));
    } catch (IOException missing) {
      return false;
    }
  }

  static boolean isRegular(String name) {
    try {
      return Files.isRegularFile(path(name));
    } catch (IOException invalid) {
      return false;
    }
  }

  static Path path(String name) throws IOException {
    try {
      return AsciiLocale.IS_IN_FORCE ? AsciiLocale.path(name) : Path.of(name);
    } catch (IllegalArgumentException e) {
      throw new IOException("this name is not valid in the current locale", e);
    }
  }
}
