package org.tailcast.debugger.internal.protocol;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.jsonrpc.debug.json.DebugMessageJsonHandler;
import org.jspecify.annotations.Nullable;

/** The base protocol: a header that gives a length, and then a JSON object. */
public final class Frames {
  public static final int LONGEST_HEADER = 200;
  public static final int LONGEST_REQUEST = 1 << 20;
  public static final String END_OF_HEADER = "\r\n\r\n";

  /** Nothing else may come first, so a web site cannot pass an HTTP request off as a frame. */
  private static final Pattern HEADER =
      Pattern.compile(
          "(?i)(?:Content-Type:.*\r\n)?Content-Length: *(\\d{1,10}) *\r\n(?:Content-Type:.*\r\n)?\r\n");

  static final Gson GSON = new DebugMessageJsonHandler(Map.of()).getGson();

  private Frames() {}

  public static byte[] encode(JsonObject message) {
    byte[] content = message.toString().getBytes(StandardCharsets.UTF_8);
    byte[] header =
        ("Content-Length: " + content.length + END_OF_HEADER).getBytes(StandardCharsets.UTF_8);
    return ByteBuffer.allocate(header.length + content.length).put(header).put(content).array();
  }

  /** Takes the whole header, with its empty line. */
  public static int contentLength(String header, int longest) throws IOException {
    Matcher matcher = HEADER.matcher(header);
    if (!matcher.matches()) {
      throw new IOException("a message must start with Content-Length");
    }
    long length = Long.parseLong(matcher.group(1));
    if (length > longest) {
      throw new IOException("a message can have at most " + longest + " bytes");
    }
    return (int) length;
  }

  public static JsonObject parse(String content) throws IOException {
    try {
      return JsonParser.parseString(content).getAsJsonObject();
    } catch (JsonParseException | IllegalStateException e) {
      throw new IOException("a message must be a JSON object", e);
    }
  }

  /** Returns null if the stream ends between two messages. */
  public static @Nullable JsonObject read(InputStream in, int longest) throws IOException {
    StringBuilder header = new StringBuilder();
    while (header.length() < LONGEST_HEADER && header.indexOf(END_OF_HEADER) < 0) {
      int next = in.read();
      if (next < 0 && header.isEmpty()) {
        return null;
      }
      if (next < 0) {
        break;
      }
      header.append((char) next);
    }
    int length = contentLength(header.toString(), longest);
    byte[] content = in.readNBytes(length);
    if (content.length < length) {
      throw new EOFException("the stream ends inside a message");
    }
    return parse(new String(content, StandardCharsets.UTF_8));
  }
}
