package org.tailcast.conformance.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.tailcast.compiler.SourceCompiler;
import org.tailcast.vm.Instance;
import org.tailcast.vm.Program;
import org.tailcast.vm.RunOptions;
import org.tailcast.vm.RunOptions.Engine;

/** Runs share nothing but their program, and leave nothing behind. */
class IsolationTest {
  /** {@code -Dcycles=10000} is the long form. */
  private static final int CYCLES = Integer.getInteger("cycles", 150);

  private static final Map<String, String> SUMS =
      Map.of(
          "a.grift",
          """
          (define (sum step n total) (if (= n 0) total (sum step (- n 1) (step total n))))
          (define (f [n : Int]) : Int (sum (lambda ([a : Int] [b : Int]) (+ a b)) n host))
          """,
          "a.tc",
          """
          let rec sum step n total = if n = 0 then total else sum step (n - 1) (step total n)
          let f (n : Int) : Int = sum (fun (a : Int) (b : Int) -> a + b) n host
          """);

  private static List<Program> programs() {
    SourceCompiler compiler = SourceCompiler.defaults().withHostValues("host").withExports("f");
    return SUMS.entrySet().stream()
        .map(sum -> compiler.compile(sum.getKey(), sum.getValue()))
        .toList();
  }

  private static Instance run(Program program, Engine engine, long start) {
    return program.run(RunOptions.defaults().withEngine(engine).withHostValue("host", start));
  }

  @Test
  void eightThreadsRunOneProgramAndShareOneInstance() throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(8);
    try {
      for (Program program : programs()) {
        Instance shared = run(program, Engine.AUTO, 0);
        List<Future<Object>> own = new ArrayList<>();
        List<Future<Object>> common = new ArrayList<>();
        for (int task = 0; task < 24; task++) {
          int start = task;
          Engine engine = List.of(Engine.values()).get(task % 3);
          own.add(threads.submit(() -> run(program, engine, start).call("f", 20_000)));
          common.add(threads.submit(() -> shared.call("f", start)));
        }
        for (int task = 0; task < 24; task++) {
          assertEquals(200_010_000L + task, own.get(task).get());
          assertEquals(task * (task + 1L) / 2, common.get(task).get());
        }
      }
    } finally {
      threads.shutdownNow();
    }
  }

  @Test
  void loadRunAndDropCyclesHoldHeapAndMetaspaceFlat() {
    List<byte[]> files = programs().stream().map(Program::toBytes).toList();
    cycle(files, CYCLES / 3);
    long heap = usedHeap();
    long classes = ManagementFactory.getClassLoadingMXBean().getLoadedClassCount();
    long metaspace = usedMetaspace();
    WeakReference<Instance> last = cycle(files, CYCLES);
    long heapGrowth = usedHeap() - heap;
    long classGrowth = ManagementFactory.getClassLoadingMXBean().getLoadedClassCount() - classes;
    System.out.printf(
        "After %d cycles: heap %+d bytes, metaspace %+d bytes, %+d classes%n",
        CYCLES, heapGrowth, usedMetaspace() - metaspace, classGrowth);
    assertNull(last.get());
    // Each cycle makes several classes, and tens of kilobytes of casts, types and code.
    assertTrue(classGrowth < 100, classGrowth + " more classes");
    assertTrue(heapGrowth < 2 << 20, heapGrowth + " more bytes");
  }

  private static WeakReference<Instance> cycle(List<byte[]> files, int count) {
    Instance instance = null;
    for (int i = 0; i < count; i++) {
      instance = run(Program.load(files.get(i % files.size())), Engine.JVM, i);
      assertEquals(55L + i, instance.call("f", 10));
    }
    return new WeakReference<>(instance);
  }

  /** A class goes one collection after its last use, and later still while it is being compiled. */
  private static long usedHeap() {
    for (int i = 0; i < 4; i++) {
      System.gc();
    }
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  private static long usedMetaspace() {
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getName().equals("Metaspace"))
        .map(MemoryPoolMXBean::getUsage)
        .mapToLong(usage -> usage.getUsed())
        .sum();
  }
}
