package org.tailcast.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tailcast.vm.internal.console.DiskEnvironment;

/** Keeps what a program writes in memory, so that each of many runs finds the same files. */
final class ScratchFiles extends DiskEnvironment {
  private final Map<Path, ByteArrayOutputStream> written = new HashMap<>();

  ScratchFiles(List<String> arguments, OutputStream errors) {
    super(arguments, errors);
  }

  @Override
  protected Path locate(String file) throws IOException {
    return UserFiles.path(file).toAbsolutePath().normalize();
  }

  @Override
  public byte[] read(String file) throws IOException {
    ByteArrayOutputStream content = written.get(locate(file));
    return content == null ? super.read(file) : content.toByteArray();
  }

  @Override
  public void write(String file, byte[] bytes, boolean appends) throws IOException {
    Path path = locate(file);
    if (Files.isDirectory(path)) {
      throw new IOException("is a directory");
    }
    if (!Files.isDirectory(path.resolveSibling("."))) {
      throw new NoSuchFileException(file);
    }
    ByteArrayOutputStream content = appends ? written.get(path) : null;
    if (content == null) {
      content = new ByteArrayOutputStream();
      content.writeBytes(appends && super.exists(file) ? super.read(file) : new byte[0]);
      written.put(path, content);
    }
    content.writeBytes(bytes);
  }

  @Override
  public boolean exists(String file) throws IOException {
    return written.containsKey(locate(file)) || super.exists(file);
  }
}
