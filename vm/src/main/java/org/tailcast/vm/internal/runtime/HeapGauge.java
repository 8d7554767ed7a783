package org.tailcast.vm.internal.runtime;

import com.sun.management.ThreadMXBean;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.ArrayList;
import java.util.List;

/**
 * Tells when the heap is as good as full. The JVM says so only when a collection frees nothing at
 * all, and can take minutes of collections that each free a little to get there.
 */
final class HeapGauge {
  /**
   * Below this share of the heap in use, the JVM's management classes are not loaded. It is more
   * than the young objects take by default.
   */
  private static final double WORTH_WATCHING = 0.4;

  // Shares of the heap that are in use after a collection.
  private static final double CROWDED = 0.6;
  private static final double NEARLY_FULL = 0.9;
  private static final double FULL = 0.98;

  // Shares of the time that go on collecting.
  private static final double MOSTLY = 0.5;
  private static final double NEARLY_ALWAYS = 0.8;

  /** By how much of the heap a nearly full one must have grown. */
  private static final double GROWTH = 0.01;

  /** A run is stalled if it can allocate less than this share of the heap for each collection. */
  private static final double PROGRESS = 0.015;

  /** For so many collections in a row, it is no passing trouble. */
  private static final int MOST_STALLS = 4;

  /** Asking the pools needs room, and without any would wait for one more collection. */
  private static final long ROOM_TO_ASK = 1 << 20;

  private static final long LONG_PAUSE_MILLISECONDS = 1000;

  private final GarbageCollectorMXBean[] collectors;
  private final List<MemoryPoolMXBean> pools = new ArrayList<>();
  private final ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
  private final Thread worker;
  private long lastCollections;
  private long lastAllocated;
  private long stalls;
  private long lastPaused;
  private long lastTime = System.nanoTime();

  /** The least that was in use since the heap became nearly full. */
  private double least = 1;

  HeapGauge(Thread worker) {
    this.worker = worker;
    List<GarbageCollectorMXBean> pausing = new ArrayList<>();
    for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
      // Work beside the program is no sign of trouble, and leaves garbage that seems in use.
      if (!collector.getName().contains("Cycles") && !collector.getName().contains("Concurrent")) {
        pausing.add(collector);
      }
    }
    collectors = pausing.toArray(new GarbageCollectorMXBean[0]);
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      if (pool.getType() == MemoryType.HEAP) {
        pools.add(pool);
      }
    }
    lastPaused = pausedMilliseconds();
    // A first reading loads what later ones need, while there is room for that.
    isStalled();
    shareAfterCollection();
  }

  static boolean isNeeded() {
    return (double) used() > WORTH_WATCHING * (double) Runtime.getRuntime().maxMemory();
  }

  private static long used() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  private long pausedMilliseconds() {
    long total = 0;
    for (GarbageCollectorMXBean collector : collectors) {
      total += collector.getCollectionTime();
    }
    return total;
  }

  /**
   * Whether collecting takes most of the time, and leaves a heap that is full, nearly full and
   * growing, or of no use.
   */
  boolean isFull() {
    long pause = pausedMilliseconds() - lastPaused;
    if (pause == 0) {
      return false;
    }
    long now = System.nanoTime();
    double pausedShare = 1e6 * (double) pause / (double) (now - lastTime);
    lastPaused += pause;
    lastTime = now;
    boolean hasNoRoom =
        pause >= LONG_PAUSE_MILLISECONDS && Runtime.getRuntime().maxMemory() - used() < ROOM_TO_ASK;
    double share = hasNoRoom ? 1 : shareAfterCollection();
    long collectionsBefore = lastCollections;
    stalls =
        (!hasNoRoom && isStalled() && share >= CROWDED && pausedShare >= NEARLY_ALWAYS)
            ? stalls + lastCollections - collectionsBefore
            : 0;
    least = share < NEARLY_FULL ? 1 : Math.min(least, share);
    return stalls >= MOST_STALLS
        || (pausedShare >= MOSTLY && (share >= FULL || share >= least + GROWTH));
  }

  /**
   * A heap with room can still be useless, as when a huge array is stuck among the young objects.
   */
  @SuppressWarnings("deprecation") // Its successor is not in Java 17.
  private boolean isStalled() {
    long collections = 0;
    for (GarbageCollectorMXBean collector : collectors) {
      collections += collector.getCollectionCount();
    }
    long allocated = threads.getThreadAllocatedBytes(worker.getId());
    double each =
        (double) (allocated - lastAllocated) / (double) Math.max(1, collections - lastCollections);
    lastAllocated = allocated;
    lastCollections = collections;
    return allocated >= 0 && each < PROGRESS * (double) Runtime.getRuntime().maxMemory();
  }

  private double shareAfterCollection() {
    long used = 0;
    long capacity = 0;
    for (MemoryPoolMXBean pool : pools) {
      MemoryUsage usage = pool.getCollectionUsage();
      if (usage != null) {
        used += usage.getUsed();
        // What outlives many collections has no place among the survivors.
        capacity += pool.getName().contains("Survivor") ? 0 : Math.max(0, pool.getUsage().getMax());
      }
    }
    long most = Runtime.getRuntime().maxMemory();
    return (double) used / (double) (capacity == 0 ? most : Math.min(capacity, most));
  }
}
