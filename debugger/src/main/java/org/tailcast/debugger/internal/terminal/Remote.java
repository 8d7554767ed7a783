package org.tailcast.debugger.internal.terminal;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.SourceResponse;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.jspecify.annotations.Nullable;
import org.tailcast.debugger.internal.DebugError;
import org.tailcast.debugger.internal.protocol.View;

/** A run as the terminal sees it through the protocol. */
final class Remote {
  private static final long GREETING_SECONDS = 15;

  private final Gson gson = new Gson();
  private final Link link;
  private final Screen screen;
  private final Map<Integer, List<String>> sources = new HashMap<>();
  private long patience = GREETING_SECONDS;
  private @Nullable StoppedEventArguments stop;

  Remote(Link link, Screen screen) {
    this.link = link;
    this.screen = screen;
  }

  StoppedEventArguments attach(String token) {
    request("initialize", Map.of("adapterID", "tailcast"));
    request("attach", Map.of("token", token, "stopOnEntry", true, "stopAtEnd", true));
    patience = Long.MAX_VALUE;
    return stopAfter("configurationDone", Map.of());
  }

  StoppedEventArguments move(String motion) {
    return stopAfter("tailcast/move", Map.of("motion", motion));
  }

  /** Any thread may call this. */
  void interrupt() {
    link.send("pause", new JsonObject());
  }

  View view(int level, int firstFrame, int frames) {
    return request("tailcast/view", new View.Request(level, firstFrame, frames), View.class);
  }

  List<String> lines(int source) {
    return sources.computeIfAbsent(
        source,
        unused ->
            request("source", Map.of("sourceReference", source), SourceResponse.class)
                .getContent()
                .lines()
                .toList());
  }

  <T> T request(String command, Object arguments, Class<T> type) {
    return gson.fromJson(request(command, arguments), type);
  }

  JsonObject request(String command, Object arguments) {
    JsonPrimitive number = new JsonPrimitive(link.send(command, gson.toJsonTree(arguments)));
    JsonObject answer = next();
    while (!number.equals(answer.get("request_seq"))) {
      answer = next();
    }
    if (answer.get("message") instanceof JsonPrimitive refusal) {
      throw new DebugError(refusal.getAsString());
    }
    return answer.getAsJsonObject("body");
  }

  private StoppedEventArguments stopAfter(String command, Object arguments) {
    request(command, arguments);
    stop = null;
    while (stop == null) {
      next();
    }
    return stop;
  }

  private JsonObject next() {
    JsonObject message = link.take(patience);
    String event = message.get("event") instanceof JsonPrimitive name ? name.getAsString() : "";
    if (event.equals("stopped")) {
      stop = gson.fromJson(message.get("body"), StoppedEventArguments.class);
    } else if (event.equals("output")) {
      screen.text(gson.fromJson(message.get("body"), OutputEventArguments.class).getOutput());
    } else if (event.equals("terminated")) {
      throw new Link.Closed();
    }
    return message;
  }
}
