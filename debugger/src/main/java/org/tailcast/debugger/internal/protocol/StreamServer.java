package org.tailcast.debugger.internal.protocol;

import com.google.gson.JsonObject;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.tailcast.debugger.internal.DebugError;
import org.tailcast.debugger.internal.Toolchain;

/** Serves one editor on a pair of streams. */
public final class StreamServer implements Connection {
  private final OutputStream out;
  private volatile @Nullable String problem;

  private StreamServer(OutputStream out) {
    this.out = out;
  }

  /** Throws a {@link DebugError} if what comes is not the protocol. */
  public static void serve(Toolchain toolchain, InputStream in, OutputStream out) {
    StreamServer server = new StreamServer(out);
    Host host = new Host(Host.Mode.EDITOR, toolchain, OutputStream.nullOutputStream());
    Session session = host.connect(server, null);
    Thread reader =
        new Thread(() -> server.read(new BufferedInputStream(in), session), "tailcast requests");
    reader.setDaemon(true);
    reader.start();
    host.serve();
    if (server.problem != null) {
      throw new DebugError(server.problem);
    }
  }

  private void read(InputStream in, Session session) {
    try {
      for (JsonObject next = Frames.read(in, Frames.LONGEST_REQUEST);
          next != null;
          next = Frames.read(in, Frames.LONGEST_REQUEST)) {
        session.receive(next);
      }
    } catch (IOException e) {
      problem = "this is not the Debug Adapter Protocol: " + e.getMessage();
    } finally {
      session.closed();
    }
  }

  @Override
  public void send(JsonObject message) {
    try {
      out.write(Frames.encode(message));
      out.flush();
    } catch (IOException gone) {
      // The end of the requests will say so.
    }
  }

  @Override
  public void close() {}
}
