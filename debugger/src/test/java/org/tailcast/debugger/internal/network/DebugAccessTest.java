package org.tailcast.debugger.internal.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tailcast.compiler.internal.Compiler;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.frontend.service.Languages;
import org.tailcast.debugger.internal.DebugError;
import org.tailcast.debugger.internal.Debuggee;
import org.tailcast.debugger.internal.Toolchain;
import org.tailcast.debugger.internal.protocol.Frames;
import org.tailcast.debugger.internal.protocol.Host;
import org.tailcast.debugger.internal.protocol.Token;
import org.tailcast.debugger.internal.terminal.Link;
import org.tailcast.debugger.internal.terminal.Prompt;
import org.tailcast.debugger.internal.terminal.Screen;
import org.tailcast.debugger.internal.terminal.TerminalClient;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.cast.semantics.Admission;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.console.Environment;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.LargeStack;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.runtime.RunLimits;

/** Who gets in, and what a client that misbehaves does to the program. */
@Timeout(60)
class DebugAccessTest {
  private static final InetSocketAddress LOOPBACK =
      new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
  private static final String SECRET = "open-sesame";
  private static final String ATTACH = "{token: '" + SECRET + "', stopOnEntry: true}";

  /** No client here may load a program, and the one that runs does not fail. */
  private static final class Unused implements Toolchain {
    @Override
    public Debuggee load(
        String file, Map<String, String> options, List<String> arguments, OutputStream errors) {
      throw new AssertionError("a client has loaded " + file);
    }

    @Override
    public String explain(Failure failure, String file) {
      throw new AssertionError(failure);
    }

    @Override
    public int exitCode(Failure failure) {
      throw new AssertionError(failure);
    }
  }

  @TempDir Path folder;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final PipedOutputStream typed = new PipedOutputStream();
  private final List<Socket> sockets = new ArrayList<>();
  private Host host;
  private Listener listener;
  private LargeStack.Worker<Optional<Failure>> serving;

  /** The program waits for a number. */
  private void start(Host.Mode mode) throws IOException {
    Compilation compilation =
        Compilation.standalone(new SourceFile("a.grift", "(define n (read-int))\n(+ n 1)\n"));
    BytecodeModule module =
        Compiler.compile(compilation, Languages.ofFile("a.grift"), Semantics.LAZY_D);
    host = new Host(mode, new Unused(), out);
    host.load(
        new Debuggee(
            "a.grift",
            Admission.admit(module),
            compilation.variableTypes(),
            RunLimits.NONE,
            new PipedInputStream(typed),
            Environment.none()));
    listener =
        mode == Host.Mode.PAGE
            ? WebServer.listen(LOOPBACK, SECRET, host)
            : TcpServer.listen(LOOPBACK, SECRET, host);
    host.begin();
    serving = LargeStack.start(host::serve);
  }

  private void assertProgramFinishes() throws IOException {
    typed.write("41\n".getBytes(StandardCharsets.UTF_8));
    typed.close();
    assertEquals(Optional.empty(), serving.await());
    assertEquals("Int : 42\n", out.toString(StandardCharsets.UTF_8));
  }

  @AfterEach
  void stop() throws IOException {
    for (Socket socket : sockets) {
      socket.close();
    }
    if (listener != null) {
      serving.interrupt();
      listener.close();
    }
  }

  private Socket connect() throws IOException {
    Socket socket = new Socket(java.net.Proxy.NO_PROXY);
    sockets.add(socket);
    socket.connect(listener.address());
    socket.setSoTimeout(8000);
    return socket;
  }

  private static JsonObject request(Socket socket, String command, String arguments)
      throws IOException {
    socket
        .getOutputStream()
        .write(
            Frames.encode(
                Frames.parse(
                    "{seq: 1, type: 'request', command: '"
                        + command
                        + "', arguments: "
                        + arguments
                        + "}")));
    return await(socket, "command", command);
  }

  private static JsonObject await(Socket socket, String key, String value) throws IOException {
    while (true) {
      JsonObject message =
          Objects.requireNonNull(Frames.read(socket.getInputStream(), Integer.MAX_VALUE), "closed");
      if (new JsonPrimitive(value).equals(message.get(key))) {
        return message;
      }
    }
  }

  private Socket paused() throws IOException {
    Socket socket = connect();
    assertTrue(request(socket, "attach", ATTACH).get("success").getAsBoolean());
    request(socket, "configurationDone", "{}");
    await(socket, "event", "stopped");
    return socket;
  }

  private static void assertRefused(String message, JsonObject response) {
    assertFalse(response.get("success").getAsBoolean());
    assertTrue(response.get("message").getAsString().contains(message), response.toString());
  }

  private static void assertDropped(Socket socket) throws IOException {
    try {
      assertEquals(-1, socket.getInputStream().read());
    } catch (SocketException reset) {
      assertTrue(reset.getMessage().contains("reset"), reset.getMessage());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"{}", "{token: ''}", "{token: 'open-sesam'}", "{token: ['open-sesame']}"})
  void aWrongTokenIsRefusedAndDropped(String arguments) throws IOException {
    start(Host.Mode.SHARED);
    Socket socket = connect();
    assertRefused("must come after", request(socket, "source", "{sourceReference: 1}"));
    assertRefused("must come after", request(socket, "pause", "{}"));
    assertRefused("token", request(socket, "attach", arguments));
    assertDropped(socket);
    assertProgramFinishes();
  }

  @Test
  void anyOtherAddressNeedsAToken() {
    Host idle = new Host(Host.Mode.SHARED, new Unused(), out);
    DebugError refusal =
        assertThrows(DebugError.class, () -> TcpServer.listen(new InetSocketAddress(0), "", idle));
    assertTrue(refusal.getMessage().contains("needs a token: set " + Token.VARIABLE));
  }

  @Test
  void aClientCanNeitherLaunchNorReadOtherFiles() throws IOException {
    start(Host.Mode.SHARED);
    JsonPrimitive other =
        new JsonPrimitive(Files.writeString(folder.resolve("other.grift"), "1").toString());
    assertRefused("can only attach", request(connect(), "launch", "{program: " + other + "}"));
    Socket socket = paused();
    assertRefused(
        "not part of the program", request(socket, "source", "{source: {path: " + other + "}}"));
    assertRefused("no such source", request(socket, "source", "{sourceReference: 2}"));
    assertRefused("malformed", request(socket, "variables", "{variablesReference: 'x'}"));
    assertRefused("another debugger", request(connect(), "attach", ATTACH));
    request(socket, "disconnect", "{terminateDebuggee: true}");
    assertProgramFinishes();
  }

  static Stream<String> badTraffic() {
    return Stream.of(
        "Content-Length: 1048577\r\n\r\n",
        "Content-Length: 9999999999\r\n\r\n",
        "Content-Length: -1\r\n\r\n",
        "Content-Length: 3\r\n\r\n[1]",
        "Content-Length: 2\r\n\r\n{}",
        "Content-Length: 0\r\n\r\n",
        "Content-Length: 5000\r\n\r\n" + "[".repeat(5000),
        "POST / HTTP/1.1\r\nContent-Length: 2\r\n\r\n{}",
        "\u0000\u00ff garbage ".repeat(100));
  }

  @ParameterizedTest
  @MethodSource("badTraffic")
  void badTrafficDropsTheClientAndFreesTheProgram(String traffic) throws IOException {
    start(Host.Mode.SHARED);
    Socket socket = paused();
    socket.getOutputStream().write(traffic.getBytes(StandardCharsets.ISO_8859_1));
    assertDropped(socket);
    assertProgramFinishes();
  }

  @Test
  void aClientThatIsKilledWhileTheProgramIsPausedLeavesNoBreakpoint() throws IOException {
    start(Host.Mode.SHARED);
    Socket socket = paused();
    assertTrue(
        request(
                socket,
                "setBreakpoints",
                "{source: {path: '/elsewhere/a.grift'}, breakpoints: [{line: 2}]}")
            .toString()
            .contains("\"verified\":true"));
    socket.setSoLinger(true, 0);
    socket.close();
    assertProgramFinishes();
  }

  @Test
  void theTerminalAttachesAndDetaches() throws IOException {
    start(Host.Mode.SHARED);
    StringBuilder screen = new StringBuilder();
    try (Link link = Link.to(listener.address())) {
      new TerminalClient(link, new Screen(screen::append, text -> text))
          .run(
              SECRET,
              Prompt.of(new ByteArrayInputStream("bt\ndetach\n".getBytes(StandardCharsets.UTF_8))));
    }
    assertTrue(screen.toString().contains("#0 top level at a.grift:1"), screen.toString());
    assertProgramFinishes();
  }

  @Test
  void connectionsAreCapped() throws IOException {
    start(Host.Mode.SHARED);
    for (int i = 0; i < Listener.MOST_CONNECTIONS; i++) {
      request(connect(), "initialize", "{}");
    }
    assertDropped(connect());
    assertProgramFinishes();
  }

  @ParameterizedTest
  @CsvSource({
    "200, /open-sesame/, localhost:1, ",
    "200, /open-sesame/page.js, 127.0.0.1:1, http://127.0.0.1:1",
    "101, /open-sesame/socket, localhost:1, http://localhost:1",
    "403, /, localhost:1, ",
    "403, /page.js, localhost:1, ",
    "403, /wrong/, localhost:1, ",
    "403, /wrong/socket, localhost:1, http://localhost:1",
    "403, /open-sesame/, foreign.example, ",
    "403, /open-sesame/, localhost.foreign.example, ",
    "403, /open-sesame/socket, localhost:1, http://foreign.example",
    "403, /open-sesame/socket, localhost:1, http://localhost:2",
    "403, /open-sesame/socket, localhost:1, null",
    "403, /open-sesame/socket, localhost:1, ",
    "404, /open-sesame/../WebServer.class, localhost:1, "
  })
  void thePageChecksTokenHostAndOrigin(int status, String path, String authority, String origin)
      throws IOException {
    start(Host.Mode.PAGE);
    String head = get(connect(), path, authority, origin);
    assertTrue(head.startsWith("HTTP/1.1 " + status), head);
  }

  @Test
  void anOversizedWebSocketFrameEndsOnlyItsConnection() throws IOException {
    start(Host.Mode.PAGE);
    Socket socket = connect();
    get(socket, "/open-sesame/socket", "localhost", "http://localhost");
    socket
        .getOutputStream()
        .write(
            ByteBuffer.allocate(14)
                .put((byte) 0x81)
                .put((byte) 0xff)
                .putLong(Frames.LONGEST_REQUEST + 1)
                .array());
    assertEquals((byte) 0x88, socket.getInputStream().readAllBytes()[0]);
    assertTrue(
        get(connect(), "/open-sesame/socket", "localhost", "http://localhost")
            .startsWith("HTTP/1.1 101"));
  }

  /** Returns the head of the response. */
  private static String get(Socket socket, String path, String authority, String origin)
      throws IOException {
    String request =
        "GET "
            + path
            + " HTTP/1.1\r\nHost: "
            + authority
            + (origin == null ? "" : "\r\nOrigin: " + origin)
            + "\r\nConnection: Upgrade\r\nUpgrade: websocket\r\nSec-WebSocket-Version: 13\r\nSec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\n\r\n";
    socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
    StringBuilder head = new StringBuilder();
    while (head.indexOf(Frames.END_OF_HEADER) < 0) {
      head.append((char) new java.io.DataInputStream(socket.getInputStream()).readUnsignedByte());
    }
    return head.toString();
  }
}
