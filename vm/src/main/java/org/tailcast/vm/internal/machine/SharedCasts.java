package org.tailcast.vm.internal.machine;

import java.util.List;
import org.tailcast.vm.internal.bytecode.TypeEntry;
import org.tailcast.vm.internal.cast.Caller;
import org.tailcast.vm.internal.cast.Cast;
import org.tailcast.vm.internal.cast.CastCounter;
import org.tailcast.vm.internal.cast.CastDescription;
import org.tailcast.vm.internal.cast.CastSystem;
import org.tailcast.vm.internal.cast.Conversion;
import org.tailcast.vm.internal.cast.TypeTest;
import org.tailcast.vm.internal.cast.TypeValues;
import org.tailcast.vm.internal.diagnostics.BlameLabel;

/** The cast system of all the machines of a workspace. Types are computed on the newest of them. */
record SharedCasts(CastSystem casts, Caller newest) implements CastSystem {
  @Override
  public TypeValues typeValues(Caller caller) {
    return casts.typeValues(newest);
  }

  @Override
  public void addTypes(List<TypeEntry> entries) {
    casts.addTypes(entries);
  }

  @Override
  public Cast cast(int source, int target, BlameLabel label) {
    return casts.cast(source, target, label);
  }

  @Override
  public Conversion monotonic(int elementType) {
    return casts.monotonic(elementType);
  }

  @Override
  public Conversion view(int elementType, BlameLabel label) {
    return casts.view(elementType, label);
  }

  @Override
  public TypeTest test(int type) {
    return casts.test(type);
  }

  @Override
  public CastDescription describe(int source, int target) {
    return casts.describe(source, target);
  }

  @Override
  public String show(Object dynamic) {
    return casts.show(dynamic);
  }

  @Override
  public CastCounter counter() {
    return casts.counter();
  }
}
