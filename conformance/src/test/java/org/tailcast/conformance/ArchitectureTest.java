package org.tailcast.conformance;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.tailcast.vm.internal.machine.Workspace;

/** The layering of docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.tailcast");

  private static void mayOnlyUse(String module, String... others) {
    List<String> allowed = new ArrayList<>(List.of(module, "java..", "org.jspecify.."));
    allowed.addAll(List.of(others));
    classes()
        .that()
        .resideInAPackage(module)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(allowed.toArray(String[]::new))
        .check(PRODUCT);
  }

  @Test
  void modulesDependOneWay() {
    mayOnlyUse("org.tailcast.vm..", "com.sun.management..");
    mayOnlyUse("org.tailcast.compiler..", "org.tailcast.vm..");
    mayOnlyUse("org.tailcast.assembler..", "org.tailcast.vm..");
    mayOnlyUse("org.tailcast.jit..", "org.tailcast.vm..", "org.objectweb.asm..");
    mayOnlyUse(
        "org.tailcast.debugger..",
        "org.tailcast.vm..",
        "org.eclipse.lsp4j..",
        "com.google.gson..",
        "io.netty..",
        "org.jline..",
        "jdk.net..");
    mayOnlyUse(
        "org.tailcast.lattice..",
        "org.tailcast.vm..",
        "org.tailcast.compiler..",
        "com.google.gson..");
    mayOnlyUse(
        "org.tailcast.repl..",
        "org.tailcast.vm..",
        "org.tailcast.compiler..",
        "org.tailcast.assembler..",
        "org.jline..");
    mayOnlyUse(
        "org.tailcast.cli..",
        "org.tailcast.lattice..",
        "org.tailcast.repl..",
        "org.tailcast.debugger..",
        "org.tailcast.vm..",
        "org.tailcast.compiler..",
        "org.tailcast.assembler..",
        "picocli..",
        "com.google.gson..");
  }

  @Test
  void onlyReportsLoadGson() {
    noClasses()
        .that()
        .resideInAPackage("org.tailcast.cli")
        .and()
        .haveNameNotMatching(".*(Json|Report).*")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.google.gson..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheReplCommandLoadsTheRepl() {
    noClasses()
        .that()
        .resideInAPackage("org.tailcast.cli")
        .and()
        .haveNameNotMatching(".*\\.ReplCommand.*")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..repl..", "org.jline..")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(Workspace.class)
        .check(PRODUCT);
  }

  @Test
  void onlyDebuggingLoadsTheDebugger() {
    noClasses()
        .that()
        .resideInAPackage("org.tailcast.cli..")
        .and()
        .haveNameNotMatching(".*\\.Debugging.*")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.tailcast.debugger..")
        .check(PRODUCT);
    noClasses()
        .that()
        .resideOutsideOfPackage("..debugger.internal.network")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("io.netty..")
        .check(PRODUCT);
  }

  @Test
  void aPackageUsesOnlyWhatItsCommentAllows() throws IOException {
    Map<String, String> allowances = new HashMap<>();
    for (JavaClass user : PRODUCT) {
      String from = user.getPackageName();
      if (!allowances.containsKey(from)) {
        allowances.put(from, allowanceOf(from));
      }
      for (Dependency dependency : user.getDirectDependenciesFromSelf()) {
        String to = dependency.getTargetClass().getBaseComponentType().getPackageName();
        if (to.startsWith("org.tailcast.") && !to.equals(from)) {
          assertTrue(
              allowances.get(from).contains("{@code " + shortName(from, to) + "}"),
              dependency::getDescription);
        }
      }
    }
  }

  private static String moduleOf(String packageName) {
    return packageName.split("\\.", -1)[2];
  }

  /** Another module goes by its name, and a package of the same one by what follows "internal". */
  private static String shortName(String from, String to) {
    return moduleOf(from).equals(moduleOf(to))
        ? to.replaceFirst("org\\.tailcast\\.(\\w+\\.(internal\\.)?)?", "")
        : moduleOf(to);
  }

  private static String allowanceOf(String packageName) throws IOException {
    String module = moduleOf(packageName).replace("compiler", "bytecode-compiler");
    String comment =
        Files.readString(
                Path.of(
                    "..",
                    module,
                    "src/main/java",
                    packageName.replace('.', '/'),
                    "package-info.java"))
            .replaceAll("\\s*\n \\* ", " ");
    return comment.substring(comment.indexOf("It may use"));
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.tailcast.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  /** A rule about a package that has moved could never fail. */
  private static String[] existing(String... patterns) {
    for (String pattern : patterns) {
      assertTrue(
          PRODUCT.stream().anyMatch(JavaClass.Predicates.resideInAPackage(pattern)), pattern);
    }
    return patterns;
  }

  private static void neverUses(String user, String... others) {
    noClasses()
        .that()
        .resideInAnyPackage(existing(user))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(existing(others))
        .check(PRODUCT);
  }

  @Test
  void theMachineIsBuiltInLayers() {
    String[] upwards = {
      "..vm.internal.value",
      "..vm.internal.link",
      "..vm.internal.runtime",
      "..vm.internal.interpreter",
      "..vm.internal.inspect",
      "..vm.internal.machine"
    };
    for (int layer = 1; layer < upwards.length; layer++) {
      neverUses(upwards[layer - 1], Arrays.copyOfRange(upwards, layer, upwards.length));
    }
    neverUses(
        "org.tailcast.jit..",
        "..vm.internal.interpreter",
        "..vm.internal.inspect",
        "..vm.internal.machine");
    neverUses("..jit.internal.ir", "..jit.internal.codegen");
  }

  @Test
  void theTiersKnowNoSemanticsAndNoTypes() {
    noClasses()
        .that()
        .resideInAnyPackage(
            existing(
                "..vm.internal.link",
                "..vm.internal.runtime",
                "..vm.internal.interpreter",
                "..vm.internal.inspect",
                "..vm.internal.machine",
                "org.tailcast.jit.."))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            existing(
                "..cast.set..",
                "..cast.simple..",
                "..cast.reified..",
                "..type.simple..",
                "..type.reified..",
                "..type.set",
                "..type.set.gradual"))
        .check(PRODUCT);
  }

  @Test
  void nothingOutsideALanguageNamesIt() {
    Pattern language = Pattern.compile(".*\\.internal\\.lang\\.\\w+");
    int uses = 0;
    for (JavaClass user : PRODUCT) {
      for (Dependency dependency : user.getDirectDependenciesFromSelf()) {
        Matcher target = language.matcher(dependency.getTargetClass().getPackageName());
        if (target.lookingAt()) {
          uses++;
          assertTrue(user.getName().startsWith(target.group() + "."), dependency::getDescription);
        }
      }
    }
    assertTrue(uses > 0);
  }

  /** A new package of this module is held to this too, unless it is named as one that runs code. */
  @Test
  void referencesGeneratorsAndMonitorsShareNoCodeWithTheProduct() {
    String runners = "(debugging|embedding|engine|fuzz|programs|properties|space|tiers)\\.";
    String names = "org\\.tailcast\\.conformance\\.(?!" + runners + "|.*Test\\b).*";
    DescribedPredicate<JavaClass> independent =
        DescribedPredicate.describe(
            "references, generators or monitors",
            each -> each.getBaseComponentType().getName().matches(names));
    classes()
        .that(independent)
        .should()
        .onlyDependOnClassesThat(independent.or(JavaClass.Predicates.resideInAPackage("java..")))
        .check(new ClassFileImporter().importPackages("org.tailcast.conformance"));
  }
}
