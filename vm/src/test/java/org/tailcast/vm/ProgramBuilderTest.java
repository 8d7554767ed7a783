package org.tailcast.vm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.tailcast.vm.ProgramBuilder.Entry;

/** This module's tests have no compiler and no JVM tier, so they also show that it runs alone. */
class ProgramBuilderTest {
  private static String output(Program program) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    program.run(RunOptions.defaults().withOutput(out).withEngine(RunOptions.Engine.JVM));
    return out.toString(StandardCharsets.UTF_8);
  }

  @Test
  void aLoopIsBuiltSavedLoadedAndRun() {
    ProgramBuilder builder = new ProgramBuilder("lazy-d");
    FunctionBuilder main = builder.function("main", "-> int");
    int count = main.local("int");
    Entry top = main.label();
    Entry done = main.label();
    main.add("constant", 3).add("store", count);
    main.place(top).add("load", count).add("jump.unless", done);
    main.add("load", count).add("print.int").add("print.text", " ");
    main.add("load", count).add("constant", 1L).add("subtract").add("store", count);
    main.add("loop", top);
    main.place(done).add("constant", 0).add("return");
    assertEquals("3 2 1 ", output(Program.load(builder.build().toBytes())));
  }

  @Test
  void aBuiltClosureIsExportedUnderItsCast() {
    ProgramBuilder builder = new ProgramBuilder("lazy-ud", "add.toy", "export\nadd");
    Entry integer = builder.type("Int");
    FunctionBuilder main = builder.function("main", "-> int");
    FunctionBuilder add = builder.function("add", "int int -> int").captures(1);
    add.add("load", 0).add("load", 1).add("add").add("return");
    Entry dyn = builder.type("Dyn");
    main.add("global", builder.hostImport("base"))
        .add("cast", builder.cast(dyn, integer, "base"), "int");
    Entry guard = builder.at(7, 10).cast(builder.type("->", integer, integer), dyn, "api");
    main.add("closure", add).add("cast", guard, "ref").add("define", builder.hostExport("add"));
    main.add("constant", 0).add("return");

    Instance instance = builder.build().run(RunOptions.defaults().withHostValue("base", 40));
    assertEquals(42L, instance.call("add", 2));
    TailcastException.Blame blame =
        assertThrows(TailcastException.Blame.class, () -> instance.call("add", true));
    assertEquals("add.toy:2:1: blame \"api\": expected Int, got #t", blame.getMessage());
  }

  @Test
  void literalsLayoutsSignaturesAndBuiltInsAreSpelledAsInTheManual() {
    ProgramBuilder builder = new ProgramBuilder("set");
    FunctionBuilder main = builder.function("main", "-> int");
    FunctionBuilder second = builder.function("second", "ref -> ref");
    second.add("load", 0).add("field", "float ref", 1).add("return");
    main.add("closure", second)
        .add("constant", 0.5)
        .add("literal", "\"tea\"")
        .add("tuple", "float ref");
    main.add("call", "ref -> ref").add("builtin", "uppercase").add("print.string");
    main.add("constant", 0).add("return");
    assertEquals("TEA", output(builder.build()));
  }

  @Test
  void whatIsMalformedIsRefused() {
    ProgramBuilder builder = new ProgramBuilder("lazy-d");
    FunctionBuilder main = builder.function("main", "-> int");
    assertThrows(IllegalArgumentException.class, () -> main.add("push", 1));
    assertThrows(IllegalArgumentException.class, () -> main.add("constant"));
    assertThrows(IllegalArgumentException.class, () -> main.add("constant", "one"));
    assertThrows(IllegalArgumentException.class, () -> main.add("global", builder.type("Int")));
    main.add("return");
    assertThrows(TailcastException.Rejected.class, builder::build);

    ProgramBuilder other = new ProgramBuilder("lazy-d");
    FunctionBuilder jumping = other.function("main", "-> int");
    jumping.add("jump", jumping.label());
    assertThrows(TailcastException.Rejected.class, other::build);
  }
}
