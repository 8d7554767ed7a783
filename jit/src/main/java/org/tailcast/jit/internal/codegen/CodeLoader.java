package org.tailcast.jit.internal.codegen;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tailcast.vm.internal.link.CompiledLoop;
import org.tailcast.vm.internal.link.Operation;
import org.tailcast.vm.internal.link.Routine;
import org.tailcast.vm.internal.runtime.JvmTier;
import org.tailcast.vm.internal.runtime.Run;
import org.tailcast.vm.internal.value.Block;

/**
 * The classes of one run, which are collected with it.
 *
 * <p>Compiled code calls a known function by the name of its class. The JVM asks for that class
 * when the call first runs, and only then is it generated.
 */
public final class CodeLoader extends ClassLoader implements JvmTier.CompiledCode {
  private final Linkage linkage;
  private final Map<String, ClassBuilder.Product> classes = new HashMap<>();

  CodeLoader(Run run) {
    super(CodeLoader.class.getClassLoader());
    linkage = Linkage.of(run);
  }

  @Override
  public void compile(Routine routine) {
    if (routine.function().signature().parameters().size() <= Names.MAXIMUM_PARAMETERS) {
      initialize(Names.function(routine));
    }
  }

  @Override
  public @Nullable CompiledLoop compileLoop(Operation backEdge) {
    ClassBuilder.Product product = LoopClass.generate(linkage, backEdge);
    if (product == null) {
      return null;
    }
    try {
      return define(product).asSubclass(CompiledLoop.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot create " + product.name(), e);
    }
  }

  @Override
  public @Nullable Operation siteOf(StackTraceElement frame) {
    ClassBuilder.Product owner = classes.get(frame.getClassName());
    return owner == null ? null : owner.siteAt(frame.getLineNumber());
  }

  @Override
  public boolean appliesPendingCast(StackTraceElement frame) {
    return Names.isGenerated(frame.getClassName())
        && frame.getMethodName().startsWith(Names.SETTLE);
  }

  /** For static initializers: what the final fields of a generated class hold. */
  public static Object[] constantsOf(Class<?> generated) {
    CodeLoader loader = (CodeLoader) generated.getClassLoader();
    return Objects.requireNonNull(loader.classes.get(generated.getName())).constants().toArray();
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!Names.isGenerated(name)) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    return define(
        switch (Names.kindOf(name)) {
          case Names.FUNCTION -> FunctionClass.generate(linkage, routineOf(name));
          case Names.CLOSURE -> ClosureClass.generate(linkage, routineOf(name));
          case Names.ENTRY -> EntryClass.generate(Names.signatureOf(name));
          case Names.SMALL_CALLABLE ->
              ClosureClass.generateBase(Block.class, Names.signatureOf(name));
          case Names.MEDIUM_CALLABLE ->
              ClosureClass.generateBase(Block.Medium.class, Names.signatureOf(name));
          default -> throw new ClassNotFoundException(name);
        });
  }

  private Routine routineOf(String name) {
    return linkage.run().routine(Names.functionIndex(name));
  }

  private Class<?> define(ClassBuilder.Product product) {
    classes.put(product.name(), product);
    byte[] bytes = product.writer().toByteArray();
    return defineClass(product.name(), bytes, 0, bytes.length);
  }

  private void initialize(String name) {
    try {
      Class.forName(name, true, this);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("cannot generate " + name, e);
    }
  }
}
