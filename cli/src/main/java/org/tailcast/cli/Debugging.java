package org.tailcast.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.tailcast.compiler.internal.frontend.Diagnostic;
import org.tailcast.debugger.internal.DebugError;
import org.tailcast.debugger.internal.Endpoint;
import org.tailcast.debugger.internal.network.Listener;
import org.tailcast.debugger.internal.network.TcpServer;
import org.tailcast.debugger.internal.network.WebServer;
import org.tailcast.debugger.internal.protocol.Host;
import org.tailcast.debugger.internal.protocol.StreamServer;
import org.tailcast.debugger.internal.protocol.Token;
import org.tailcast.debugger.internal.terminal.Link;
import org.tailcast.debugger.internal.terminal.Prompt;
import org.tailcast.debugger.internal.terminal.Screen;
import org.tailcast.debugger.internal.terminal.TerminalClient;
import org.tailcast.vm.internal.diagnostics.Exit;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.LargeStack;
import org.tailcast.vm.internal.diagnostics.LimitReached;
import org.tailcast.vm.internal.runtime.Tier;

/** The work of the commands that debug. It is apart from them so that no other run loads it. */
final class Debugging {
  private static final List<String> NOT_WITH_DEBUGGER =
      List.of("--trace", "--stats", "--profile", "--json", "--max-steps", "--timeout");

  private Debugging() {}

  /** {@code run --debug-port}. */
  static int run(Options options, Terminal terminal) {
    for (String option : NOT_WITH_DEBUGGER) {
      if (options.has(option)) {
        throw new UsageError(option + " cannot go with --debug-port");
      }
    }
    if (options.value("--tier", Tier.class) == Tier.JVM) {
      throw new UsageError(
          "a run with --debug-port stays in the interpreter, so it cannot have --tier jvm");
    }
    String port = Objects.requireNonNull(options.value("--debug-port", String.class));
    Host host = new Host(Host.Mode.SHARED, new DebuggingToolchain(), terminal.out());
    return hosting(
        host,
        options,
        terminal.in(),
        terminal,
        () -> {
          try (Listener listener = TcpServer.listen(Endpoint.parse(port), token(), host)) {
            boolean waits = options.has("--suspend");
            terminal
                .err()
                .println(
                    "tailcast: "
                        + (waits ? "waiting" : "listening")
                        + " for a debugger on "
                        + Endpoint.print(listener.address()));
            if (!waits) {
              host.begin();
            }
            return outcome(host, options, terminal);
          }
        });
  }

  static int inBrowser(Options options, Terminal terminal) {
    int port = Objects.requireNonNullElse(options.value("--port", Integer.class), 0);
    Host host = new Host(Host.Mode.PAGE, new DebuggingToolchain(), terminal.out());
    return hosting(
        host,
        options,
        terminal.in(),
        terminal,
        () -> {
          String secret = Token.random();
          try (Listener listener =
              WebServer.listen(Endpoint.parse(Integer.toString(port)), secret, host)) {
            terminal
                .err()
                .println(
                    "tailcast: open http://"
                        + Endpoint.print(listener.address())
                        + "/"
                        + secret
                        + "/ (Ctrl-C ends it)");
            return outcome(host, options, terminal);
          }
        });
  }

  /** A script of commands has stdin to itself. */
  static int inTerminal(Options options, Terminal terminal) {
    Host host =
        new Host(Host.Mode.TERMINAL, new DebuggingToolchain(), OutputStream.nullOutputStream());
    InputStream input = terminal.isInteractive() ? terminal.in() : InputStream.nullInputStream();
    return hosting(
        host,
        options,
        input,
        terminal,
        () -> {
          LargeStack.Worker<Optional<Failure>> serving = LargeStack.start(host::serve);
          converse(Link.to(host), terminal);
          // The client has shown the failure.
          return serving.await().map(ExitCode::of).orElse(ExitCode.SUCCESS);
        });
  }

  static int attach(String address, Terminal terminal) {
    return asUsage(
        () -> {
          converse(Link.to(Endpoint.parse(address)), terminal);
          return ExitCode.SUCCESS;
        });
  }

  static int forEditor(Terminal terminal) {
    return asUsage(
        () -> {
          StreamServer.serve(new DebuggingToolchain(), terminal.in(), terminal.out());
          return ExitCode.SUCCESS;
        });
  }

  private static void converse(Link link, Terminal terminal) {
    try (link;
        Prompt prompt =
            terminal.isInteractive() ? Prompt.interactive() : Prompt.of(terminal.in())) {
      new TerminalClient(link, new Screen(terminal::print, Diagnostic::printable))
          .run(token(), prompt);
    }
  }

  private static int hosting(
      Host host, Options options, InputStream input, Terminal terminal, Supplier<Integer> work) {
    Program program = new Program(options).orFrom(terminal);
    int exitCode;
    try {
      host.load(DebuggingToolchain.load(program, options, input, terminal.err()));
      exitCode = asUsage(work);
    } catch (Failure rejected) {
      exitCode = program.report(rejected, terminal);
    }
    program.reportWarnings(terminal);
    return exitCode;
  }

  private static int outcome(Host host, Options options, Terminal terminal) {
    Failure failure = host.serve().orElse(null);
    if (failure == null || failure instanceof Exit) {
      return failure == null ? ExitCode.SUCCESS : ExitCode.of(failure);
    }
    terminal
        .err()
        .print(Diagnostic.render(failure, UserFiles.nameOf(options.file()), terminal.colour()));
    if (failure instanceof LimitReached limit) {
      terminal.err().print(LimitOptions.advice(limit));
    }
    return ExitCode.of(failure);
  }

  private static <T> T asUsage(Supplier<T> work) {
    try {
      return work.get();
    } catch (DebugError e) {
      throw new UsageError(String.valueOf(e.getMessage()));
    }
  }

  private static String token() {
    return Objects.requireNonNullElse(System.getenv(Token.VARIABLE), "");
  }
}
