package org.tailcast.debugger.internal.network;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.ByteToMessageDecoder;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.tailcast.debugger.internal.DebugError;
import org.tailcast.debugger.internal.Endpoint;
import org.tailcast.debugger.internal.protocol.Frames;
import org.tailcast.debugger.internal.protocol.Host;
import org.tailcast.debugger.internal.protocol.Token;

/** Serves the protocol over TCP, to clients that can only attach. */
public final class TcpServer {
  private TcpServer() {}

  /** An empty secret is none, which will only do on loopback. */
  public static Listener listen(InetSocketAddress address, String secret, Host host) {
    if (secret.isEmpty() && !address.getAddress().isLoopbackAddress()) {
      throw new DebugError(
          "listening on "
              + Endpoint.print(address)
              + " needs a token: set "
              + Token.VARIABLE
              + ", or use loopback and an SSH tunnel");
    }
    Token token = secret.isEmpty() ? null : new Token(secret);
    return new Listener(
        address,
        pipeline ->
            pipeline.addLast(
                new FrameDecoder(),
                new Client(
                    pipeline.channel(),
                    host,
                    token,
                    message -> Unpooled.wrappedBuffer(Frames.encode(message)))));
  }

  private static final class FrameDecoder extends ByteToMessageDecoder {
    @Override
    protected void decode(ChannelHandlerContext context, ByteBuf in, List<Object> out)
        throws IOException {
      String start =
          in.toString(
              in.readerIndex(),
              Math.min(in.readableBytes(), Frames.LONGEST_HEADER),
              StandardCharsets.ISO_8859_1);
      int end = start.indexOf(Frames.END_OF_HEADER);
      if (end < 0 && start.length() < Frames.LONGEST_HEADER) {
        return;
      }
      String header = end < 0 ? start : start.substring(0, end + Frames.END_OF_HEADER.length());
      int length = Frames.contentLength(header, Frames.LONGEST_REQUEST);
      if (in.readableBytes() >= header.length() + length) {
        out.add(
            in.skipBytes(header.length())
                .readCharSequence(length, StandardCharsets.UTF_8)
                .toString());
      }
    }
  }
}
