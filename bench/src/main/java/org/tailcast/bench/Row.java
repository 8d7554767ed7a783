package org.tailcast.bench;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The median time that each implementation took over one program. */
record Row(String program, Map<Implementation, Double> seconds) {
  double secondsOf(Implementation implementation) {
    return Objects.requireNonNull(seconds.get(implementation));
  }

  /** Tailcast's time over that of the fastest of its baselines, if any ran. */
  Optional<Double> ratio() {
    Implementation subject =
        Stream.of(Implementation.INTERPRETER, Implementation.TWIN)
            .filter(seconds::containsKey)
            .findFirst()
            .orElse(Implementation.TAILCAST);
    return subject.baselines().stream()
        .filter(seconds::containsKey)
        .map(this::secondsOf)
        .min(Double::compare)
        .map(fastest -> secondsOf(subject) / fastest);
  }
}
