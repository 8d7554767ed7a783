package org.tailcast.debugger.internal;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Addresses as the command line has them. */
public final class Endpoint {
  private static final Pattern FORM = Pattern.compile("(?:(?:\\[(.+)]|([^:]*)):)?(\\d{1,5})");
  private static final int HIGHEST_PORT = 65_535;

  private Endpoint() {}

  /** Reads {@code [HOST:]PORT}. With no host, it is on loopback. */
  public static InetSocketAddress parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches() || Integer.parseInt(parts.group(3)) > HIGHEST_PORT) {
      throw new DebugError(
          "expected PORT or HOST:PORT with a port up to " + HIGHEST_PORT + ", not " + text);
    }
    String host = parts.group(parts.group(1) != null ? 1 : 2);
    try {
      InetAddress address =
          (host == null || host.isEmpty())
              ? InetAddress.getLoopbackAddress()
              : InetAddress.getByName(host);
      return new InetSocketAddress(address, Integer.parseInt(parts.group(3)));
    } catch (UnknownHostException e) {
      throw new DebugError("unknown host " + host);
    }
  }

  public static String print(InetSocketAddress address) {
    String host = address.getAddress().getHostAddress();
    return (host.contains(":") ? "[" + host + "]" : host) + ":" + address.getPort();
  }
}
