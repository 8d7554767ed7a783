package org.tailcast.debugger.internal.protocol;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.lsp4j.debug.Capabilities;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.ExceptionBreakpointsFilter;
import org.eclipse.lsp4j.debug.ExitedEventArguments;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsArguments;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.StoppedEventArgumentsReason;
import org.eclipse.lsp4j.debug.Thread;
import org.eclipse.lsp4j.debug.ThreadsResponse;
import org.jspecify.annotations.Nullable;
import org.tailcast.debugger.internal.DebugError;
import org.tailcast.debugger.internal.engine.Engine;
import org.tailcast.debugger.internal.engine.Stop;
import org.tailcast.debugger.internal.engine.Stride;
import org.tailcast.debugger.internal.history.Timeline;
import org.tailcast.vm.internal.diagnostics.Blame;
import org.tailcast.vm.internal.diagnostics.Exit;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.ProgramException;

/** One client. Its transport calls the public methods, and the host's thread does all the rest. */
public final class Session {
  private static final int THREAD = 1;
  private static final int MOST_QUEUED = 256;
  private static final String BLAME = "blame";
  private static final String UNCAUGHT = "uncaught";
  private static final String ERROR = "error";
  private static final List<String> LAUNCH_OPTIONS =
      List.of("semantics", "language", "eval", "input");

  private final Host host;
  private final Connection connection;
  private final @Nullable Token token;
  private final AtomicInteger queued = new AtomicInteger();

  /** What a request leaves to be done after its response. */
  private final List<Runnable> afterwards = new ArrayList<>();

  private volatile @Nullable Inspector inspector;
  private InitializeRequestArguments client = new InitializeRequestArguments();
  private JsonObject options = new JsonObject();
  private List<String> filters = List.of(BLAME, UNCAUGHT, ERROR);
  private int sequence;
  private boolean hasEnded;

  Session(Host host, Connection connection, @Nullable Token token) {
    this.host = host;
    this.connection = connection;
    this.token = token;
  }

  public void receive(JsonObject message) {
    if (queued.incrementAndGet() > MOST_QUEUED && host.mode != Host.Mode.EDITOR) {
      connection.close();
      return;
    }
    host.post(
        () -> {
          queued.decrementAndGet();
          if (!hasEnded) {
            answer(message);
          }
        });
  }

  /** The connection has ended. */
  public void closed() {
    host.post(this::end);
  }

  public boolean isAttached() {
    return inspector != null;
  }

  void end() {
    if (!hasEnded) {
      hasEnded = true;
      connection.close();
      host.leave(this);
    }
  }

  private void answer(JsonObject request) {
    if (!(request.get("command") instanceof JsonPrimitive command
        && request.get("seq") instanceof JsonPrimitive number)) {
      end();
      return;
    }
    JsonObject response = message("response");
    response.add("request_seq", number);
    response.add("command", command);
    String problem = null;
    try {
      Object body =
          perform(
              command.getAsString(),
              request.get("arguments") instanceof JsonObject given ? given : new JsonObject());
      response.add("body", body == null ? new JsonObject() : Frames.GSON.toJsonTree(body));
    } catch (DebugError | Failure refused) {
      problem = refused.getMessage();
    } catch (RuntimeException malformed) {
      // Whatever a client sends, the program must not suffer from it.
      problem = "malformed " + command.getAsString() + " request";
    }
    response.addProperty("success", problem == null);
    if (problem != null) {
      response.addProperty("message", problem);
      response.add("body", new JsonObject());
    }
    send(response);
    List<Runnable> work = List.copyOf(afterwards);
    afterwards.clear();
    work.forEach(Runnable::run);
  }

  private @Nullable Object perform(String command, JsonObject arguments) {
    switch (command) {
      case "initialize" -> {
        client = Frames.GSON.fromJson(arguments, InitializeRequestArguments.class);
        return capabilities();
      }
      case "launch" -> launch(arguments);
      case "attach" -> attach(arguments);
      case "disconnect" -> afterwards.add(this::end);
      default -> {
        Inspector attached = inspector;
        if (attached == null) {
          throw new DebugError(command + " must come after launch or attach");
        }
        return control(command, arguments, attached);
      }
    }
    return null;
  }

  private @Nullable Object control(String command, JsonObject arguments, Inspector attached) {
    boolean byInstruction = "instruction".equals(text(arguments, "granularity"));
    switch (command) {
      case "configurationDone" -> afterwards.add(isSet("stopOnEntry") ? host::pause : host::begin);
      case "pause" -> afterwards.add(host::pause);
      case "continue" -> move("continue");
      case "reverseContinue" -> move("reverse-continue");
      case "next" -> move(byInstruction ? "nexti" : "next");
      case "stepIn" -> move(byInstruction ? "stepi" : "step");
      case "stepOut" -> move("finish");
      case "stepBack" -> move(byInstruction ? "reverse-stepi" : "reverse-next");
      case "tailcast/move" -> move(Objects.requireNonNull(text(arguments, "motion")));
      case "setExceptionBreakpoints" ->
          filters =
              List.of(
                  Frames.GSON
                      .fromJson(arguments, SetExceptionBreakpointsArguments.class)
                      .getFilters());
      case "threads" -> {
        return threads();
      }
      case "evaluate" -> {
        String expression = Objects.requireNonNull(text(arguments, "expression"));
        if (!expression.startsWith(":") || !"repl".equals(text(arguments, "context"))) {
          return attached.answer(command, arguments);
        }
        move(expression.substring(1).strip());
        EvaluateResponse nothing = new EvaluateResponse();
        nothing.setResult("");
        return nothing;
      }
      default -> {
        return attached.answer(command, arguments);
      }
    }
    return null;
  }

  /** The motions have the names that they have in the terminal. */
  private void move(String motion) {
    Engine engine = host.engine();
    String stride = motion.replaceFirst("^reverse-", "");
    if (motion.equals("run")) {
      engine.begin();
    } else if (motion.equals("origin")) {
      engine.goToOrigin();
    } else if (motion.matches("goto \\d{1,18}")) {
      engine.goTo(Long.parseLong(motion.substring("goto ".length())));
    } else if (stride.equals(motion)) {
      engine.forward(stride(stride));
    } else {
      engine.backward(stride(stride));
    }
    host.noteMotion();
  }

  private static Stride stride(String name) {
    return Arrays.stream(Stride.values())
        .filter(stride -> stride.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() -> new DebugError("there is no motion " + name));
  }

  private void launch(JsonObject arguments) {
    if (host.mode != Host.Mode.EDITOR || inspector != null) {
      throw new DebugError("a program is already running: a client can only attach to it");
    }
    String program = text(arguments, "program");
    if (program == null) {
      throw new DebugError("launch needs the path of a program");
    }
    Map<String, String> given = new HashMap<>();
    LAUNCH_OPTIONS.forEach(name -> given.compute(name, (key, none) -> text(arguments, key)));
    OutputStream errors =
        new ProgramOutput(OutputStream.nullOutputStream(), text -> output("stderr", text));
    try {
      host.load(host.toolchain.load(program, given, words(arguments), errors));
    } catch (Failure rejected) {
      String diagnostic = host.toolchain.explain(rejected, program);
      output("stderr", diagnostic);
      throw new DebugError(diagnostic.lines().findFirst().orElse(""));
    }
    admit(arguments);
  }

  private static List<String> words(JsonObject arguments) {
    JsonElement given = arguments.get("args");
    if (given == null || given.isJsonNull()) {
      return List.of();
    }
    if (!given.isJsonArray()
        || !given.getAsJsonArray().asList().stream().allMatch(JsonElement::isJsonPrimitive)) {
      throw new DebugError("args must be a list of strings");
    }
    return given.getAsJsonArray().asList().stream().map(JsonElement::getAsString).toList();
  }

  private void attach(JsonObject arguments) {
    if (host.mode == Host.Mode.EDITOR) {
      throw new DebugError("to attach, connect the editor to the port of run --debug-port");
    }
    if (token != null && !token.matches(text(arguments, "token"))) {
      afterwards.add(this::end);
      throw new DebugError("wrong or missing token");
    }
    if (inspector != null) {
      throw new DebugError("this client is already attached");
    }
    admit(arguments);
  }

  private void admit(JsonObject arguments) {
    host.attach(this);
    options = arguments;
    inspector =
        new Inspector(
            host,
            new Sources(
                host.engine().module(),
                client,
                host.mode != Host.Mode.EDITOR,
                isSet("embeddedSources")),
            isSet("noDebug"));
    afterwards.add(() -> event("initialized", Map.of()));
  }

  private static @Nullable String text(JsonObject arguments, String name) {
    return arguments.get(name) instanceof JsonPrimitive value ? value.getAsString() : null;
  }

  private boolean isSet(String option) {
    return "true".equals(text(options, option));
  }

  private static Capabilities capabilities() {
    Capabilities can = new Capabilities();
    can.setSupportsConfigurationDoneRequest(true);
    can.setSupportsFunctionBreakpoints(true);
    can.setSupportsInstructionBreakpoints(true);
    can.setSupportsConditionalBreakpoints(true);
    can.setSupportsEvaluateForHovers(true);
    can.setSupportsStepBack(true);
    can.setSupportsSteppingGranularity(true);
    can.setSupportsDisassembleRequest(true);
    can.setSupportsExceptionInfoRequest(true);
    can.setSupportsDelayedStackTraceLoading(true);
    can.setSupportsLoadedSourcesRequest(true);
    can.setExceptionBreakpointFilters(
        new ExceptionBreakpointsFilter[] {
          filter(BLAME, "Blame"),
          filter(UNCAUGHT, "Uncaught exceptions"),
          filter(ERROR, "Other run-time errors")
        });
    return can;
  }

  private static ExceptionBreakpointsFilter filter(String name, String label) {
    ExceptionBreakpointsFilter filter = new ExceptionBreakpointsFilter();
    filter.setFilter(name);
    filter.setLabel(label);
    filter.setDefault_(true);
    return filter;
  }

  private static ThreadsResponse threads() {
    Thread thread = new Thread();
    thread.setId(THREAD);
    thread.setName("main");
    ThreadsResponse response = new ThreadsResponse();
    response.setThreads(new Thread[] {thread});
    return response;
  }

  boolean staysAtEnd() {
    return isSet("stopAtEnd");
  }

  boolean stopsOn(Failure failure) {
    return !isSet("noDebug") && filters.contains(filterOf(failure));
  }

  static String filterOf(Failure failure) {
    return failure instanceof Blame
        ? BLAME
        : failure instanceof ProgramException ? UNCAUGHT : ERROR;
  }

  void stopped(Stop stop) {
    Objects.requireNonNull(inspector).forget();
    Timeline.Ending ending = host.engine().timeline().ending();
    Failure failure =
        (stop.reason() == Stop.Reason.END && ending != null) ? ending.failure() : null;
    StoppedEventArguments event = new StoppedEventArguments();
    event.setThreadId(THREAD);
    event.setAllThreadsStopped(true);
    event.setReason(
        switch (stop.reason()) {
          case STEP -> StoppedEventArgumentsReason.STEP;
          case BREAKPOINT -> StoppedEventArgumentsReason.BREAKPOINT;
          case PAUSE -> StoppedEventArgumentsReason.PAUSE;
          case START -> StoppedEventArgumentsReason.ENTRY;
          case ORIGIN -> StoppedEventArgumentsReason.GOTO;
          case END -> failure == null ? "end" : StoppedEventArgumentsReason.EXCEPTION;
        });
    event.setDescription(failure == null ? stop.note() : failure.getMessage());
    event.setText(event.getDescription());
    if (!stop.breakpoints().isEmpty()) {
      event.setHitBreakpointIds(stop.breakpoints().toArray(Integer[]::new));
    }
    event("stopped", event);
  }

  /** A client that is behind misses some of what the program has also written to its own stream. */
  void programWrote(String text) {
    if (!connection.isCongested()) {
      output("stdout", text);
    }
  }

  void exited(@Nullable Failure failure) {
    if (failure != null && !(failure instanceof Exit)) {
      output("stderr", host.toolchain.explain(failure, host.engine().debuggee().name()));
    }
    ExitedEventArguments exit = new ExitedEventArguments();
    exit.setExitCode(failure == null ? 0 : host.toolchain.exitCode(failure));
    event("exited", exit);
    event("terminated", Map.of());
  }

  private void output(String category, String text) {
    OutputEventArguments event = new OutputEventArguments();
    event.setCategory(category);
    event.setOutput(text);
    event("output", event);
  }

  private void event(String name, Object body) {
    JsonObject event = message("event");
    event.addProperty("event", name);
    event.add("body", Frames.GSON.toJsonTree(body));
    send(event);
  }

  private static JsonObject message(String type) {
    JsonObject message = new JsonObject();
    message.addProperty("type", type);
    return message;
  }

  private void send(JsonObject message) {
    message.addProperty("seq", ++sequence);
    connection.send(message);
  }
}
