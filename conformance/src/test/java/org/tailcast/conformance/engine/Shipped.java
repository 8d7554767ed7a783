package org.tailcast.conformance.engine;

import org.tailcast.compiler.internal.frontend.service.Language;
import org.tailcast.compiler.internal.frontend.service.Languages;

/** The languages that come with Tailcast. */
public final class Shipped {
  public static final Language GRIFT = Languages.named("grift");
  public static final Language GCL = Languages.named("gcl");
  public static final Language TC = Languages.named("tc");
  public static final Language GRADY = Languages.named("grady");
  public static final Language GRADY_CORE = Languages.named("grady-core");
  public static final Language LDGV = Languages.named("ldgv");

  private Shipped() {}
}
