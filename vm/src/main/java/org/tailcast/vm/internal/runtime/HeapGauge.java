package org.tailcast.vm.internal.runtime;

import java.util.List;
import java.util.ArrayList;
import java.lang.management.MemoryUsage;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import org.tailcast.vm.internal.diagnostics.HeapAlarm;
import java.lang.management.MemoryType;
import java.lang.management.MemoryPoolMXBean;
/**
 * Tells when the heap is as good as full. The JVM says so only when a collection frees nothing at
 * all, and can take minutes of collections that each free a little to get there.
 */
final class HeapGauge {
/** Below this share of the heap in use, the JVM's management classes are not even loaded. */
private static final double WORTH_WATCHING = 0.5;

// Shares of the heap that are in use after a collection.
private static final double CROWDED = 0.6;
private static final double NEARLY_FULL = 0.9;
private static final double FULL = 0.98;

/** By how much of the heap a nearly full one must have grown. */
private static final double GROWTH = 0.01;

/** Asking the pools needs room, and without any would wait for one more collection. */
private static final long ROOM_TO_ASK = 1 << 20;

private static final long LONG_PAUSE_MILLISECONDS = 1000;

private final GarbageCollectorMXBean[] collectors;
private final List<MemoryPoolMXBean> pools = new ArrayList<>();
private long lastPaused;
private long lastTime = System.nanoTime();

/** The least that was in use since the heap became nearly full. */
private double least = 1;

HeapGauge() {
List<GarbageCollectorMXBean> pausing = new ArrayList<>();
for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
// Work beside the program is no sign of trouble, and leaves garbage that seems in use.
if (!collector.getName().contains("Cycles") && !collector.getName().contains("Concurrent")) { pausing.add(collector); }
}
collectors = pausing.toArray(new GarbageCollectorMXBean[0]);
for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) { if (pool.getType() == MemoryType.HEAP) { pools.add(pool); } }
lastPaused = pausedMilliseconds();
}

static boolean isNeeded() { return (double) used() > WORTH_WATCHING * (double) Runtime.getRuntime().maxMemory(); }

private static long used() { return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory(); }

private long pausedMilliseconds() {
long total = 0;
for (GarbageCollectorMXBean collector : collectors) { total += collector.getCollectionTime(); }
return total;
}

/** Whether collecting takes most of the time, and leaves a heap that is full, or nearly and growing. It arms the {@link HeapAlarm} in good time. */
boolean isFull() {
long pause = pausedMilliseconds() - lastPaused;
if (pause == 0) { return false; }
long now = System.nanoTime();
boolean isBusy = 2 * pause >= (now - lastTime) / 1_000_000;
lastPaused += pause;
lastTime = now;
boolean hasNoRoom = pause >= LONG_PAUSE_MILLISECONDS && Runtime.getRuntime().maxMemory() - used() < ROOM_TO_ASK;
double share = hasNoRoom ? 1 : shareAfterCollection();
if (share >= CROWDED) { HeapAlarm.arm(); }
least = share < NEARLY_FULL ? 1 : Math.min(least, share);
return isBusy && (share >= FULL || share >= least + GROWTH);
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
