package org.tailcast.bench;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The median time that each implementation took over one program. */
record Row(String program, Map<Implementation, Double> seconds) {
  double secondsOf(Implementation implementation) {
    return Objects.requireNonNull(seconds.get(implementation));
  }

  /** Tailcast's time over that of the faster of Grift and Racket, if either ran. */
  Optional<Double> ratio() {
    return seconds.keySet().stream()
        .filter(Implementation::isBaseline)
        .map(this::secondsOf)
        .min(Double::compare)
        .map(fastest -> secondsOf(Implementation.TAILCAST) / fastest);
  }
}
