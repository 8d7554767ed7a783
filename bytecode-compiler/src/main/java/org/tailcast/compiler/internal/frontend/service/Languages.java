package org.tailcast.compiler.internal.frontend.service;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.tailcast.compiler.language.FrontEnd;

/**
 * The languages on the class path. Those of this module come first, and the first to claim a name
 * or an extension has it. A jar whose front end is unusable is a {@link ServiceConfigurationError}.
 */
public final class Languages {
  /**
   * The providers to try before searching the class path, which opens every jar and would slow a
   * short run by a sixth. One that is not listed is still found.
   */
  private static final List<String> LIKELY =
      List.of(
          "tc.TailcastFrontEnd",
          "grift.GriftFrontEnd",
          "gcl.GclFrontEnd",
          "grady.GradyFrontEnd",
          "ldgv.LdgvFrontEnd");

  private static final Map<String, Language> PROVIDERS = new HashMap<>();
  private static @Nullable List<Language> all;

  private Languages() {}

  public static synchronized List<Language> all() {
    if (all == null) {
      ClassLoader loader = Languages.class.getClassLoader();
      List<Language> found = new ArrayList<>();
      for (Language language : ServiceLoader.load(Language.class, loader)) {
        PROVIDERS.putIfAbsent(language.getClass().getName(), language);
        found.add(provider(language.getClass().getName()));
      }
      try {
        for (FrontEnd frontEnd : ServiceLoader.load(FrontEnd.class, loader)) {
          found.add(new OutsideLanguage(frontEnd));
        }
      } catch (LinkageError unusable) {
        throw new ServiceConfigurationError(unusable.toString(), unusable);
      }
      all = List.copyOf(found);
    }
    return all;
  }

  /** The language that a file's extension names, in either case. */
  public static @Nullable Language ofFile(String file) {
    return find(file, true);
  }

  public static @Nullable Language named(String name) {
    return find(name, false);
  }

  private static @Nullable Language find(String name, boolean isFile) {
    Language likely = findLikely(name, isFile);
    if (likely != null) {
      return likely;
    }
    return all().stream().filter(each -> answersTo(each, name, isFile)).findFirst().orElse(null);
  }

  private static @Nullable Language findLikely(String name, boolean isFile) {
    for (String likely : LIKELY) {
      Language language = provider("org.tailcast.compiler.internal.lang.".concat(likely));
      if (answersTo(language, name, isFile)) {
        return language;
      }
    }
    return null;
  }

  private static boolean answersTo(Language language, String name, boolean isFile) {
    return isFile ? language.claims(name) : language.toString().equals(name);
  }

  private static synchronized Language provider(String className) {
    Language language = PROVIDERS.get(className);
    if (language == null) {
      try {
        language =
            Class.forName(className).asSubclass(Language.class).getConstructor().newInstance();
      } catch (ReflectiveOperationException missing) {
        throw new ServiceConfigurationError(className, missing);
      }
      PROVIDERS.put(className, language);
    }
    return language;
  }
}
