package org.tailcast.debugger.internal.terminal;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.tailcast.debugger.internal.DebugError;
import org.tailcast.debugger.internal.Endpoint;
import org.tailcast.debugger.internal.protocol.Connection;
import org.tailcast.debugger.internal.protocol.Frames;
import org.tailcast.debugger.internal.protocol.Host;
import org.tailcast.debugger.internal.protocol.Session;

/**
 * The client's end of a connection: it sends requests, and takes what comes in the order it came.
 */
public final class Link implements AutoCloseable {
  private static final int LONGEST_ANSWER = 1 << 28;
  private static final int MOST_UNREAD = 64;
  private static final int CONNECT_MILLISECONDS = 10_000;

  /** The other end has gone. */
  static final class Closed extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** Empty at the end. */
  private final BlockingQueue<Optional<JsonObject>> inbound =
      new LinkedBlockingQueue<>(MOST_UNREAD);

  private final AtomicInteger sequence = new AtomicInteger();
  private Consumer<JsonObject> outbound = message -> {};
  private Runnable hangUp = () -> {};
  private volatile boolean isClosed;

  private Link() {}

  /** To a run in this process. */
  public static Link to(Host host) {
    Link link = new Link();
    Session session =
        host.connect(
            new Connection() {
              @Override
              public void send(JsonObject message) {
                link.deliver(Optional.of(message));
              }

              @Override
              public void close() {
                link.deliver(Optional.empty());
              }
            },
            null);
    link.outbound = session::receive;
    link.hangUp = session::closed;
    return link;
  }

  public static Link to(InetSocketAddress address) {
    Socket socket = new Socket(java.net.Proxy.NO_PROXY);
    try {
      socket.connect(address, CONNECT_MILLISECONDS);
      socket.setTcpNoDelay(true);
    } catch (IOException e) {
      close(socket);
      throw new DebugError("cannot connect to " + Endpoint.print(address) + ": " + e.getMessage());
    }
    Link link = new Link();
    link.outbound = message -> write(socket, message);
    link.hangUp = () -> close(socket);
    Thread reader = new Thread(() -> link.read(socket), "tailcast answers");
    reader.setDaemon(true);
    reader.start();
    return link;
  }

  private void read(Socket socket) {
    try {
      InputStream in = new BufferedInputStream(socket.getInputStream());
      for (JsonObject next = Frames.read(in, LONGEST_ANSWER);
          next != null;
          next = Frames.read(in, LONGEST_ANSWER)) {
        deliver(Optional.of(next));
      }
    } catch (IOException broken) {
      close(socket);
    }
    deliver(Optional.empty());
  }

  private static synchronized void write(Socket socket, JsonObject message) {
    try {
      socket.getOutputStream().write(Frames.encode(message));
    } catch (IOException broken) {
      // The reader will find that the connection has ended, after what it has yet to read.
    }
  }

  private static void close(Socket socket) {
    try {
      socket.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void deliver(Optional<JsonObject> message) {
    try {
      if (!isClosed) {
        inbound.put(message);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Any thread may call this. Returns the number of the request. */
  int send(String command, JsonElement arguments) {
    JsonObject request = new JsonObject();
    int number = sequence.incrementAndGet();
    request.addProperty("seq", number);
    request.addProperty("type", "request");
    request.addProperty("command", command);
    request.add("arguments", arguments);
    outbound.accept(request);
    return number;
  }

  /** Throws {@link Closed} at the end, and a {@link DebugError} if nothing comes in time. */
  JsonObject take(long seconds) {
    try {
      Optional<JsonObject> message = inbound.poll(seconds, TimeUnit.SECONDS);
      if (message == null) {
        throw new DebugError("there is no answer from the other end");
      }
      return message.orElseThrow(Closed::new);
    } catch (InterruptedException e) {
      throw new Closed();
    }
  }

  @Override
  public void close() {
    isClosed = true;
    inbound.clear();
    hangUp.run();
  }
}
