package org.tailcast.vm.internal.cast;

/** What the casts of one run have done to values. A profile reads it between cast sites. */
public final class CastCounter {
  private long merges;
  private long wrappers;
  private int site;

  /** Counts a composition with the cast that a value already carries. */
  public void countMerge() {
    merges++;
  }

  /** Counts a new {@link CastCarrier}, and returns its origin. */
  public int countWrapper() {
    wrappers++;
    return site;
  }

  public long merges() {
    return merges;
  }

  public long wrappers() {
    return wrappers;
  }

  /** The cast site that is at work. It stays 0 in a run without a profile. */
  public int site() {
    return site;
  }

  public void setSite(int current) {
    site = current;
  }
}
