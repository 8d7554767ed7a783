package org.tailcast.debugger.internal.network;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFactory;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.ChannelPipeline;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.ServerChannel;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.channel.group.ChannelGroup;
import io.netty.channel.group.DefaultChannelGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.SocketProtocolFamily;
import io.netty.channel.socket.nio.NioChannelOption;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.net.InetSocketAddress;
import java.nio.channels.spi.SelectorProvider;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import jdk.net.ExtendedSocketOptions;
import org.tailcast.debugger.internal.DebugError;
import org.tailcast.debugger.internal.Endpoint;

/** A listening socket with a cap on its connections. */
@SuppressWarnings(
    "FutureReturnValueIgnored") // A write or a close that fails leaves the channel closed.
public final class Listener implements AutoCloseable {
  public static final int MOST_CONNECTIONS = 16;

  private static final long CLOSING_SECONDS = 2;

  private final EventLoopGroup loop;
  private final ChannelGroup connections;
  private final Channel socket;

  static {
    // Newer JDKs warn of it on stderr.
    System.setProperty("io.netty.noUnsafe", "true");
  }

  Listener(InetSocketAddress address, Consumer<ChannelPipeline> setUp) {
    loop =
        new MultiThreadIoEventLoopGroup(
            1, new DefaultThreadFactory("tailcast network", true), NioIoHandler.newFactory());
    connections = new DefaultChannelGroup(loop.next());
    SocketProtocolFamily family =
        address.getAddress() instanceof java.net.Inet4Address ? SocketProtocolFamily.INET : null;
    ChannelFactory<ServerChannel> factory =
        () -> new NioServerSocketChannel(SelectorProvider.provider(), family);
    ChannelFuture bound =
        new ServerBootstrap()
            .group(loop)
            .channelFactory(factory)
            .childOption(ChannelOption.TCP_NODELAY, true)
            .childOption(
                ChannelOption.WRITE_BUFFER_WATER_MARK, new WriteBufferWaterMark(1 << 19, 1 << 20))
            // A client whose machine has gone is noticed within a minute.
            .childOption(ChannelOption.SO_KEEPALIVE, true)
            .childOption(NioChannelOption.of(ExtendedSocketOptions.TCP_KEEPIDLE), 20)
            .childOption(NioChannelOption.of(ExtendedSocketOptions.TCP_KEEPINTERVAL), 10)
            .childOption(NioChannelOption.of(ExtendedSocketOptions.TCP_KEEPCOUNT), 3)
            .childHandler(
                new ChannelInitializer<Channel>() {
                  @Override
                  protected void initChannel(Channel channel) {
                    if (connections.size() < MOST_CONNECTIONS) {
                      connections.add(channel);
                      setUp.accept(channel.pipeline());
                    } else {
                      channel.close();
                    }
                  }
                })
            .bind(address)
            .awaitUninterruptibly();
    socket = bound.channel();
    if (!bound.isSuccess()) {
      loop.shutdownGracefully(0, CLOSING_SECONDS, TimeUnit.SECONDS);
      throw new DebugError(
          "cannot listen on " + Endpoint.print(address) + ": " + bound.cause().getMessage());
    }
  }

  public InetSocketAddress address() {
    return (InetSocketAddress) socket.localAddress();
  }

  /** Gives each client a moment to read what it was sent. */
  @Override
  public void close() {
    socket.close().awaitUninterruptibly();
    connections
        .writeAndFlush(Unpooled.EMPTY_BUFFER)
        .awaitUninterruptibly(CLOSING_SECONDS, TimeUnit.SECONDS);
    loop.shutdownGracefully(0, CLOSING_SECONDS, TimeUnit.SECONDS).awaitUninterruptibly();
  }
}
