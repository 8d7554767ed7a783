package org.tailcast.debugger.internal.network;

import com.google.gson.JsonObject;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tailcast.debugger.internal.protocol.Connection;
import org.tailcast.debugger.internal.protocol.Frames;
import org.tailcast.debugger.internal.protocol.Host;
import org.tailcast.debugger.internal.protocol.Session;
import org.tailcast.debugger.internal.protocol.Token;

/** The end of a pipeline: it joins a channel to a session, and drops a client that misbehaves. */
@SuppressWarnings(
    "FutureReturnValueIgnored") // A write or a close that fails leaves the channel closed.
final class Client extends SimpleChannelInboundHandler<String> implements Connection {
  static final long SECONDS_TO_ATTACH = 10;

  /** Of answers that the client has not read. One answer can be a large source file. */
  private static final long MOST_UNREAD_BYTES = 8 << 20;

  private final Channel channel;
  private final Function<JsonObject, Object> framing;
  private final Session session;

  Client(Channel channel, Host host, @Nullable Token token, Function<JsonObject, Object> framing) {
    this.channel = channel;
    this.framing = framing;
    session = host.connect(this, token);

    channel.eventLoop().schedule(this::dropUnlessAttached, SECONDS_TO_ATTACH, TimeUnit.SECONDS);
  }

  private void dropUnlessAttached() {
    if (!session.isAttached()) {
      drop();
    }
  }

  private void drop() {
    channel.close();
  }

  @Override
  protected void channelRead0(ChannelHandlerContext context, String content) throws IOException {
    if (channel.isActive()) {
      session.receive(Frames.parse(content));
    }
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) {
    session.closed();
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    drop();
  }

  @Override
  public void send(JsonObject message) {
    if (channel.bytesBeforeWritable() > MOST_UNREAD_BYTES) {
      drop();
    } else {
      channel.writeAndFlush(framing.apply(message));
    }
  }

  /**
   * A client that reads nothing would keep the last write waiting, so this does not wait for it.
   */
  @Override
  public void close() {
    drop();
  }

  @Override
  public boolean isCongested() {
    return !channel.isWritable();
  }
}
