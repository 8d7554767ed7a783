package org.tailcast.vm.internal.cast.set;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.tailcast.vm.internal.type.set.Cells;
import org.tailcast.vm.internal.type.set.Constructor;
import org.tailcast.vm.internal.type.set.SetType;

/** The casts on what is read from a cell and on what is written to it. */
record Access(Chain read, Chain write) {
  static Access of(Chain chain, Constructor kind) {
    SetCasts system = chain.system;
    List<Link> outward = new ArrayList<>();
    List<Link> inward = new ArrayList<>();
    for (Link link : chain.links) {
      system.sets.beginQuery();
      outward.add(link.derive(system.fit(system.sets.cells().read(link.fit.type, kind))));
      inward.add(link.deriveOpposite(system.fit(writable(link.fit, kind)), Link.Use.WRITE));
    }
    Collections.reverse(inward);
    return new Access(system.chain(outward), system.chain(inward));
  }

  /** What some cell of the type accepts; or, if it is strict, what all do. */
  private static SetType writable(CheckedType fit, Constructor kind) {
    Cells cells = fit.sets().cells();
    return fit.isStrict ? cells.write(fit.type, kind) : cells.possibleWrite(fit.type, kind);
  }
}
