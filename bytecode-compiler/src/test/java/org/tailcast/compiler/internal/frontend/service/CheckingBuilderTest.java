package org.tailcast.compiler.internal.frontend.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tailcast.compiler.internal.Compiler;
import org.tailcast.compiler.language.CoreBuilder;
import org.tailcast.compiler.language.CoreBuilder.Base;
import org.tailcast.compiler.language.CoreBuilder.Code;
import org.tailcast.compiler.language.CoreBuilder.Range;
import org.tailcast.compiler.language.CoreBuilder.Variable;
import org.tailcast.compiler.language.FrontEnd;
import org.tailcast.compiler.language.Operator;
import org.tailcast.vm.internal.bytecode.Verifier;
import org.tailcast.vm.internal.cast.semantics.Semantics;
import org.tailcast.vm.internal.diagnostics.Rejection;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.machine.Machine;
import org.tailcast.vm.internal.runtime.Settings;
import org.tailcast.vm.internal.runtime.Tier;

/** What a front end from outside can build. */
class CheckingBuilderTest {
  private static final Range AT = new Range(0, 1);

  private record Fixed(String name, List<String> extensions, Function<CoreBuilder, Code> program)
      implements FrontEnd {
    @Override
    public Code lower(String text, CoreBuilder core) {
      return program.apply(core);
    }
  }

  private static String run(Semantics semantics, Function<CoreBuilder, Code> program) {
    Language language = new OutsideLanguage(new Fixed("fixed", List.of(".fixed"), program));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new Machine(
            Verifier.verify(Compiler.compile(new SourceFile("a.fixed", "x"), language, semantics)),
            Settings.of(Tier.INTERPRETER),
            new ByteArrayInputStream(new byte[] {'7'}),
            out)
        .run();
    return out.toString(StandardCharsets.UTF_8);
  }

  private static Code dynamic(CoreBuilder core, Code code) {
    return core.cast(code, core.type(Base.DYN), AT);
  }

  @ParameterizedTest
  @CsvSource({
    "ADD, 9",
    "SUBTRACT, 5",
    "MULTIPLY, 14",
    "DIVIDE, 3",
    "REMAINDER, 1",
    "LESS, no",
    "EQUAL, no",
    "FLOAT_ADD, 9.0",
    "FLOAT_SUBTRACT, 5.0",
    "FLOAT_MULTIPLY, 14.0",
    "FLOAT_DIVIDE, 3.5",
    "FLOAT_LESS, no",
    "FLOAT_EQUAL, no"
  })
  void anOperatorTakesTheInputAndADynamicTwo(Operator operator, String printed) {
    assertEquals(
        printed,
        run(
            Semantics.LAZY_D,
            core -> {
              boolean isFloat = operator.name().startsWith("FLOAT");
              Code seven = core.apply(Operator.READ_INT, List.of(), AT);
              Code left = isFloat ? core.apply(Operator.TO_FLOAT, List.of(seven), AT) : seven;
              Code right = dynamic(core, isFloat ? core.real(2, AT) : core.integer(2, AT));
              Code result = core.apply(operator, List.of(left, right), AT);
              if (result.type().equals(core.type(Base.BOOL))) {
                return core.choose(result, core.print("yes", AT), core.print("no", AT), AT);
              }
              return isFloat
                  ? core.apply(Operator.PRINT_FLOAT, List.of(result, core.integer(1, AT)), AT)
                  : core.apply(Operator.PRINT_INT, List.of(result), AT);
            }));
  }

  @Test
  void aFunctionInATupleSurvivesDynUnderEverySemantics() {
    for (Semantics semantics : SimpleTyping.SEMANTICS) {
      assertEquals(
          "5",
          run(
              semantics,
              core -> {
                Variable number = core.variable("n", core.type(Base.INT));
                Variable pair = core.variable("pair", core.type(Base.DYN));
                Code identity =
                    core.function("identity", List.of(number), core.use(number, AT), AT);
                Code call =
                    core.call(
                        core.field(core.use(pair, AT), 1, AT),
                        List.of(core.field(core.use(pair, AT), 0, AT)),
                        AT);
                return core.let(
                    pair,
                    core.tuple(List.of(core.integer(5, AT), identity), AT),
                    core.apply(Operator.PRINT_INT, List.of(call), AT),
                    AT);
              }));
    }
  }

  private static String rejection(Function<CoreBuilder, Code> program) {
    return assertThrows(Rejection.class, () -> run(Semantics.LAZY_D, program)).getMessage();
  }

  @Test
  void illTypedCodeIsRejected() {
    assertEquals(
        "the function has type Int, expected (-> Dyn)",
        rejection(core -> core.call(core.integer(1, AT), List.of(), AT)));
    assertEquals(
        "the number of arguments is 0, expected 2",
        rejection(core -> core.apply(Operator.ADD, List.of(), AT)));
    assertEquals(
        "(Tuple Bool) has no field 1",
        rejection(core -> core.field(core.tuple(List.of(core.truth(true, AT)), AT), 1, AT)));
  }

  @Test
  void anExtensionNeedsItsDot() {
    Fixed dotless = new Fixed("fixed", List.of("fixed"), core -> core.integer(1, AT));
    assertThrows(ServiceConfigurationError.class, () -> new OutsideLanguage(dotless));
  }
}
