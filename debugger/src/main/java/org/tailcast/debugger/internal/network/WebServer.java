package org.tailcast.debugger.internal.network;

import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.codec.MessageToMessageDecoder;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaderValues;
import io.netty.handler.codec.http.HttpHeaders;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.websocketx.PingWebSocketFrame;
import io.netty.handler.codec.http.websocketx.PongWebSocketFrame;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketFrameAggregator;
import io.netty.handler.codec.http.websocketx.WebSocketServerHandshaker13;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tailcast.debugger.internal.protocol.Frames;
import org.tailcast.debugger.internal.protocol.Host;
import org.tailcast.debugger.internal.protocol.Token;

/**
 * Serves the page on loopback, and the protocol to it over a WebSocket. Every path starts with the
 * token.
 */
@SuppressWarnings(
    "FutureReturnValueIgnored") // A write or a close that fails leaves the channel closed.
public final class WebServer extends SimpleChannelInboundHandler<FullHttpRequest> {
  private static final Pattern PATH = Pattern.compile("/([^/?]*)/([^?]*)(\\?.*)?");

  /** Any port will do, for a tunnel's sake. Any other name could be rebound to this machine. */
  private static final Pattern HOST =
      Pattern.compile("(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d{1,5})?");

  private static final String SOCKET = "socket";
  private static final String INDEX = "index.html";
  private static final Map<String, String> FILES =
      Map.of(
          INDEX,
          "text/html",
          "page.css",
          "text/css",
          "page.js",
          "text/javascript",
          "panels.js",
          "text/javascript",
          "protocol.js",
          "text/javascript",
          "timeline.js",
          "text/javascript");
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  private final Host host;
  private final Token token;
  private boolean isSocket;

  private WebServer(Host host, Token token) {
    this.host = host;
    this.token = token;
  }

  public static Listener listen(InetSocketAddress loopback, String secret, Host host) {
    Token token = new Token(secret);
    return new Listener(
        loopback,
        pipeline ->
            pipeline.addLast(
                new HttpServerCodec(), new HttpObjectAggregator(0), new WebServer(host, token)));
  }

  @Override
  public void channelActive(ChannelHandlerContext context) {

    context
        .executor()
        .schedule(
            () -> {
              if (!isSocket) {
                drop(context);
              }
            },
            Client.SECONDS_TO_ATTACH,
            TimeUnit.SECONDS);
  }

  @Override
  protected void channelRead0(ChannelHandlerContext context, FullHttpRequest request)
      throws IOException {
    if (request.decoderResult().isFailure() || !request.method().equals(HttpMethod.GET)) {
      refuse(context, HttpResponseStatus.BAD_REQUEST);
      return;
    }
    Matcher path = PATH.matcher(request.uri());
    if (!path.matches()
        || !token.matches(path.group(1))
        || !isFromThePage(request.headers(), path.group(2).equals(SOCKET))) {
      refuse(context, HttpResponseStatus.FORBIDDEN);
      return;
    }
    String name = path.group(2).isEmpty() ? INDEX : path.group(2);
    String type = FILES.get(name);
    if (name.equals(SOCKET)) {
      upgrade(context, request);
    } else if (type == null) {
      refuse(context, HttpResponseStatus.NOT_FOUND);
    } else {
      try (InputStream file = WebServer.class.getResourceAsStream("page/" + name)) {
        respond(
            context,
            HttpResponseStatus.OK,
            type,
            Objects.requireNonNull(file, name).readAllBytes());
      }
    }
  }

  private static boolean isFromThePage(HttpHeaders headers, boolean needsOrigin) {
    String authority = headers.get(HttpHeaderNames.HOST, "");
    String origin = headers.get(HttpHeaderNames.ORIGIN);
    return HOST.matcher(authority).matches()
        && (origin == null ? !needsOrigin : origin.equals("http://" + authority));
  }

  private void upgrade(ChannelHandlerContext context, FullHttpRequest request) {
    isSocket = true;

    new WebSocketServerHandshaker13(request.uri(), null, false, Frames.LONGEST_REQUEST)
        .handshake(context.channel(), request);
    context
        .pipeline()
        .addLast(
            new WebSocketFrameAggregator(Frames.LONGEST_REQUEST),
            new TextDecoder(),
            new Client(
                context.channel(),
                host,
                null,
                message -> new TextWebSocketFrame(message.toString())));
  }

  private static final class TextDecoder extends MessageToMessageDecoder<WebSocketFrame> {
    @Override
    protected void decode(ChannelHandlerContext context, WebSocketFrame frame, List<Object> out) {
      if (frame instanceof TextWebSocketFrame text) {
        out.add(text.text());
      } else if (frame instanceof PingWebSocketFrame && context.channel().isWritable()) {
        context.writeAndFlush(new PongWebSocketFrame(frame.content().retain()));
      } else if (!(frame instanceof PongWebSocketFrame)) {
        drop(context);
      }
    }
  }

  private static void refuse(ChannelHandlerContext context, HttpResponseStatus status) {
    String advice =
        status.equals(HttpResponseStatus.FORBIDDEN)
            ? ": open the address that tailcast debug --web has printed\n"
            : "\n";
    respond(context, status, "text/plain", (status + advice).getBytes(StandardCharsets.UTF_8));
  }

  private static void respond(
      ChannelHandlerContext context, HttpResponseStatus status, String type, byte[] content) {
    FullHttpResponse response =
        new DefaultFullHttpResponse(HttpVersion.HTTP_1_1, status, Unpooled.wrappedBuffer(content));
    response
        .headers()
        .set(HttpHeaderNames.CONTENT_TYPE, type + "; charset=utf-8")
        .setInt(HttpHeaderNames.CONTENT_LENGTH, content.length)
        .set(HttpHeaderNames.CONNECTION, HttpHeaderValues.CLOSE)
        .set(HttpHeaderNames.CACHE_CONTROL, HttpHeaderValues.NO_STORE)
        .set(HttpHeaderNames.CONTENT_SECURITY_POLICY, POLICY)
        .set("X-Content-Type-Options", "nosniff")
        .set("Referrer-Policy", "no-referrer");
    context.writeAndFlush(response).addListener(ChannelFutureListener.CLOSE);
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    drop(context);
  }

  private static void drop(ChannelHandlerContext context) {
    context.close();
  }
}
