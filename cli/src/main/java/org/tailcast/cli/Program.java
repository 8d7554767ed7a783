package org.tailcast.cli;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tailcast.assembler.internal.Assembler;
import org.tailcast.compiler.internal.Compiler;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.frontend.Diagnostic;
import org.tailcast.compiler.internal.frontend.SourceDecoder;
import org.tailcast.compiler.internal.frontend.Warning;
import org.tailcast.compiler.internal.frontend.service.Language;
import org.tailcast.compiler.internal.frontend.service.Languages;
import org.tailcast.compiler.internal.optimise.Optimisation;
import org.tailcast.vm.internal.bytecode.BytecodeModule;
import org.tailcast.vm.internal.bytecode.ModuleReader;
import org.tailcast.vm.internal.bytecode.VariableTypes;
import org.tailcast.vm.internal.bytecode.VerifiedModule;
import org.tailcast.vm.internal.bytecode.Verifier;
import org.tailcast.vm.internal.cast.semantics.Admission;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.Failure;
import org.tailcast.vm.internal.diagnostics.InputLimit;
import org.tailcast.vm.internal.diagnostics.LargeStack;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The file that a command works on, and the options that say how to read it. */
final class Program {
  private static final String BYTECODE_EXTENSION = ".gbc";

  /** The options that report on casts, which must then be those of the program as written. */
  private static final List<String> CAST_REPORTS =
      List.of("--stats", "--trace", "--profile", "--casts");

  private final String operand;
  private final String name;
  private final @Nullable Language language;
  private final @Nullable Semantics semantics;
  private final @Nullable String expression;
  private final List<Optimisation> without;
  private @Nullable InputStream standardInput;
  private boolean keepsCasts;
  private boolean isDebugged;
  private VariableTypes variableTypes = new VariableTypes();
  private boolean readsAsAssembly;
  private byte @Nullable [] bytes;
  private boolean hasResult = true;
  private List<Warning> warnings = List.of();
  private List<SourceFile> sources = List.of();

  Program(ParseResult arguments) {
    this(Options.of(arguments));
  }

  Program(Options options) {
    operand = options.file();
    name = UserFiles.nameOf(operand);
    language = options.value("--language", Language.class);
    semantics = options.value("--semantics", Semantics.class);
    expression = options.value("--eval", String.class);
    Optimisation[] named = options.value("--without", Optimisation[].class);
    without = named == null ? List.of() : List.of(named);
    for (String report : CAST_REPORTS) {
      keepsCasts |= options.has(report);
    }
  }

  /** Lets a hyphen stand for the terminal's input. */
  Program orFrom(Terminal terminal) {
    standardInput = terminal.in();
    return this;
  }

  private boolean isPiped() {
    return operand.equals(UserFiles.STANDARD_INPUT);
  }

  boolean isWithout(Optimisation pass) {
    return without.contains(pass);
  }

  /** Switches off the optimisations that remove casts. */
  void keepCasts() {
    keepsCasts = true;
  }

  /** Whatever the extension says. */
  void readAsAssembly() {
    readsAsAssembly = true;
  }

  static CommandSpec addOptions(CommandSpec spec) {
    return addFileOptions(spec, "A source file, assembly (.gasm) or bytecode (.gbc)")
        .addOption(
            Command.choice("--semantics", "What casts mean.", Semantics.class, Semantics.values()))
        .addOption(
            OptionSpec.builder("--eval")
                .type(String.class)
                .paramLabel("EXPR")
                .description(
                    "Print this expression, which sees the file's definitions, in place of main.")
                .build())
        .addOption(
            Command.choices(
                "--without", "PASS", "Switch these optimisations off.", Optimisation.values()));
  }

  static CommandSpec addFileOptions(CommandSpec spec, String kinds) {
    return spec.addPositional(file(kinds + "; - for standard input."))
        .addOption(
            LanguageOptions.language(
                "The language, if the extension does not say.", language -> true));
  }

  static PositionalParamSpec words() {
    return PositionalParamSpec.builder()
        .index("1..*")
        .arity("0..*")
        .type(String[].class)
        .paramLabel("WORD")
        .description("After --, the program's own arguments.")
        .build();
  }

  static OptionSpec filesOption() {
    return Command.choice(
        "--files",
        "Whether the program uses the real files, writes only to memory, or has none.",
        FileAccess.class,
        FileAccess.values());
  }

  static PositionalParamSpec file(String description) {
    return PositionalParamSpec.builder()
        .index("0")
        .arity("1")
        .required(true)
        .type(String.class)
        .paramLabel("FILE")
        .description(description)
        .build();
  }

  String name() {
    return name;
  }

  /** Reads the file, compiles it if it is source, and verifies the result. */
  VerifiedModule load() {
    return load(semantics);
  }

  /** Without the optimisations, which lose variables, lines and casts. */
  VerifiedModule loadForDebugging() {
    isDebugged = true;
    return load();
  }

  /** Of the module that was last compiled. */
  VariableTypes variableTypes() {
    return variableTypes;
  }

  /** As it would be loaded if nothing reported on its casts. */
  VerifiedModule loadOptimised() {
    boolean kept = keepsCasts;
    keepsCasts = false;
    try {
      return load();
    } finally {
      keepsCasts = kept;
    }
  }

  /** Null stands for the default of the file's language. */
  VerifiedModule load(@Nullable Semantics wanted) {
    return LargeStack.call(() -> isBytecode() ? bytecode() : Verifier.verify(compile(wanted)));
  }

  List<Semantics> allSemantics() {
    if (isBytecode()) {
      throw new UsageError(name + " is bytecode, which has just one semantics; give its source");
    }
    return sourceLanguage().semantics();
  }

  /** Read once, since the file may be a pipe. */
  private byte[] bytes() {
    if (bytes == null) {
      boolean namedAsSource =
          !readsAsAssembly
              && !isNamed(BYTECODE_EXTENSION)
              && !isNamed(Assembler.EXTENSION)
              && (language != null || Languages.ofFile(name) != null);
      if (isPiped() && standardInput == null) {
        throw new UsageError("this command needs a file, not standard input");
      }
      InputLimit limit = namedAsSource ? InputLimit.SOURCE_BYTES : InputLimit.FILE_BYTES;
      bytes =
          standardInput == null
              ? UserFiles.read(name, limit)
              : UserFiles.readOperand(operand, standardInput, limit);
    }
    return bytes;
  }

  /** Whether it is bytecode, as bytes or as text. */
  private boolean isBytecode() {
    return ModuleReader.hasMagic(bytes()) || isNamed(BYTECODE_EXTENSION) || isAssembly();
  }

  private boolean isAssembly() {
    return !ModuleReader.hasMagic(bytes())
        && (readsAsAssembly || isNamed(Assembler.EXTENSION) || isPipedAssembly());
  }

  /** Assembly has no name for {@code --language}, but it says what its semantics is. */
  private boolean isPipedAssembly() {
    return isPiped()
        && language == null
        && SourceDecoder.decode(name, bytes())
            .text()
            .lines()
            .anyMatch(line -> line.strip().startsWith(".semantics"));
  }

  private boolean isNamed(String extension) {
    return language == null && name.toLowerCase(Locale.ROOT).endsWith(extension);
  }

  private Language sourceLanguage() {
    Language chosen = language != null ? language : Languages.ofFile(name);
    if (chosen == null && Scripts.isScript(bytes())) {
      chosen = Languages.named(Scripts.LANGUAGE);
    }
    if (chosen == null && isPiped()) {
      throw new UsageError("cannot tell the language of " + name + ": use --language");
    }
    if (chosen == null) {
      List<String> known = new ArrayList<>(LanguageOptions.extensions(each -> true));
      known.add(Assembler.EXTENSION);
      known.add(BYTECODE_EXTENSION);
      throw new UsageError(
          "cannot tell the language of "
              + name
              + ": use --language, or one of "
              + String.join(", ", known));
    }
    return chosen;
  }

  private BytecodeModule compile(@Nullable Semantics wanted) {
    Language chosen = sourceLanguage();
    Semantics meaning = LanguageOptions.choose(wanted, chosen, chosen.semantics());
    if (expression != null && !chosen.evaluates()) {
      throw new UsageError(
          "--eval stands in for main, which a " + chosen + " program does not have");
    }
    Compilation compilation = compilation();
    try {
      return Compiler.compile(compilation, chosen, meaning);
    } finally {
      warnings = compilation.warnings();
      sources = compilation.sources();
      variableTypes = compilation.variableTypes();
      hasResult = compilation.hasResult();
    }
  }

  private Compilation compilation() {
    SourceFile source = SourceDecoder.decode(name, bytes());
    Compilation compilation = new Compilation(source, new ImportedFiles(source));
    if (language != null) {
      compilation.nameLanguage();
    }
    for (Optimisation pass : Optimisation.values()) {
      if (isDebugged || (keepsCasts && pass.removesCasts()) || isWithout(pass)) {
        compilation.switchOff(pass);
      }
    }
    if (expression != null) {
      compilation.evaluate(
          SourceDecoder.decode("<eval>", expression.getBytes(StandardCharsets.UTF_8)));
    }
    return compilation;
  }

  /** The program as source in which every cast is explicit. */
  String core() {
    Function<Compilation, String> printer = isBytecode() ? null : sourceLanguage().corePrinter();
    if (printer == null) {
      throw new UsageError(
          "--core is for source in "
              + String.join(" or ", LanguageOptions.names(each -> each.corePrinter() != null))
              + ", whose casts are implicit");
    }
    return printer.apply(compilation());
  }

  /** The files that were read to load it. */
  List<String> inputs() {
    return sources.isEmpty() ? List.of(name) : sources.stream().map(SourceFile::name).toList();
  }

  List<Warning> warnings() {
    return warnings;
  }

  boolean hasResult() {
    return hasResult;
  }

  private VerifiedModule bytecode() {
    if (expression != null || !List.of(Optimisation.FUSE_INSTRUCTIONS).containsAll(without)) {
      String option = expression != null ? "--eval" : "--without";
      throw new UsageError(option + " needs source, and " + name + " is bytecode");
    }
    VerifiedModule module =
        isAssembly()
            ? Assembler.assemble(SourceDecoder.decode(name, bytes()))
            : Admission.admit(ModuleReader.read(bytes()));
    String own = module.module().semantics();
    if (semantics != null && !semantics.toString().equals(own)) {
      throw new UsageError(name + " was compiled for --semantics " + own);
    }
    return module;
  }

  /** Comes last, so that the first line of stderr is that of the failure, if there is one. */
  void reportWarnings(Terminal terminal) {
    for (Warning warning : warnings) {
      terminal.err().print(Diagnostic.render(warning, terminal.colour()));
    }
  }

  /** Reports a failure of this program, and returns its exit code. */
  int report(Failure failure, Terminal terminal) {
    terminal.err().print(Diagnostic.render(failure, name, terminal.colour()));
    return ExitCode.of(failure);
  }
}
