package org.tailcast.lattice.internal;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;

/** A sweep as JSON. The names of the fields are those of the records' components. */
public final class SweepJson {
  private static final JsonPrimitive FORMAT = new JsonPrimitive("tailcast-lattice-1");
  private static final Gson GSON =
      new GsonBuilder()
          .setPrettyPrinting()
          .serializeNulls()
          .disableHtmlEscaping()
          .setStrictness(Strictness.STRICT)
          .create();

  private SweepJson() {}

  public static String write(Sweep sweep) {
    JsonObject root = new JsonObject();
    root.add("format", FORMAT);
    root.add("summary", GSON.toJsonTree(Summary.of(sweep)));
    root.asMap().putAll(GSON.toJsonTree(sweep).getAsJsonObject().asMap());
    return GSON.toJson(root) + "\n";
  }

  /** Throws a {@link SweepFailure} unless the text is one that {@link #write} could give. */
  public static Sweep read(String name, String text) {
    boolean isOurs = false;
    try {
      JsonElement root = GSON.fromJson(text, JsonElement.class);
      isOurs = root instanceof JsonObject object && FORMAT.equals(object.get("format"));
      if (isOurs) {
        return GSON.fromJson(root, Sweep.class);
      }
    } catch (RuntimeException malformed) {
      // Gson wraps the refusal of a record's constructor in a plain RuntimeException.
      throw new SweepFailure(name + (isOurs ? " is a damaged sweep" : " is not complete JSON"));
    }
    throw new SweepFailure(name + " was not written by tailcast lattice --json");
  }
}
