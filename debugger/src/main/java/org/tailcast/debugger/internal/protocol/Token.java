package org.tailcast.debugger.internal.protocol;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** A secret that a client must know. */
public final class Token {
  /** The variable that holds the token for TCP, which is thus not in the list of processes. */
  public static final String VARIABLE = "TAILCAST_DEBUG_TOKEN";

  private static final int RANDOM_BYTES = 16;

  private final byte[] digest;

  public Token(String secret) {
    digest = digest(secret);
  }

  public static String random() {
    byte[] bytes = new byte[RANDOM_BYTES];
    new SecureRandom().nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }

  /** Compares digests, so the time tells neither the length of the secret nor a prefix. */
  public boolean matches(@Nullable String offered) {
    return offered != null && MessageDigest.isEqual(digest, digest(offered));
  }

  private static byte[] digest(String text) {
    try {
      return MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
    } catch (java.security.NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
