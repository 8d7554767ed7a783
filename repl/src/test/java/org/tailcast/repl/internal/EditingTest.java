package org.tailcast.repl.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jline.reader.Candidate;
import org.jline.reader.Parser;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tailcast.compiler.internal.frontend.Compilation;
import org.tailcast.compiler.internal.frontend.service.Language;
import org.tailcast.compiler.internal.frontend.service.Languages;
import org.tailcast.vm.internal.console.Environment;
import org.tailcast.vm.internal.diagnostics.SourceFile;
import org.tailcast.vm.internal.runtime.Settings;
import org.tailcast.vm.internal.runtime.Tier;

/** What the REPL tells the line editor. */
class EditingTest {
  private static Session session(Language language) {
    return new Session(
        language,
        language.semantics().get(0),
        Settings.of(Tier.AUTO),
        InputStream.nullInputStream(),
        OutputStream.nullOutputStream(),
        Environment.none());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          tc    ! 1 + 2                                ! false
          tc    ! 1 + )                                ! false
          tc    ! let f x =                            ! true
          tc    ! let f x =$x                          ! false
          tc    ! let f x =$  x                        ! true
          tc    ! let f x =$  x$                       ! false
          tc    ! match 1 with$| 1 -> 2                ! true
          tc    ! let a = 1$(a,                        ! true
          tc    ! (1,$                                 ! true
          tc    ! (1,$$                                ! false
          tc    ! :type (1,                            ! false
          tc    ! :{$1$                                ! true
          tc    ! :{$(1$:}                             ! false
          grift ! (+ 1                                 ! true
          grift ! (+ 1$  2)                            ! false
          grift ! #| open                              ! true
          tc    ! {x = 1,                              ! true
          tc    ! {x = 1, y = [|1|]}                   ! false
          tc    ! [|1,$  2                             ! true
          tc    ! [||]                                 ! false
          tc    ! [1] |>                               ! true
          tc    ! (ref 1) :=                           ! true
          gcl   ! 1 +$  2;;                            ! false
          grady ! one : Nat                            ! true
          grady ! one : Nat$one =$  1;                 ! false
          ldgv  ! val one : Int                        ! false
          ldgv  ! val one =                            ! true
          """)
  void enterSendsOnlyAFinishedEntry(String name, String buffer, boolean awaitsMore) {
    Language language = Languages.named(name);
    Entries entries = new Entries(language, session(language)::isUnfinished);
    assertEquals(awaitsMore, entries.awaitsMore(buffer.replace('$', '\n')));
  }

  @ParameterizedTest
  @CsvSource({
    "tc, let total = 1, 1+tot, total",
    "tc, let total = 1, (string_l, string_length",
    "tc, type Shape = Int, fun (s : Sha, Shape",
    "tc, 1, (List.map_i, List.map_index",
    "tc, 1, File.read_, File.read_all",
    "tc, let index = 1, a.(ind, index",
    "tc, 1, :se, :semantics",
    "tc, 1, :l ../examples/tc/sh, ../examples/tc/shapes.tc",
    "grift, (define my-cell 1), (+ my-c, my-cell",
    "grift, 1, :semantics tdos-l, tdos-lazy",
    "gcl, let total = 1, succ tot, total",
    "grady, total : Nat total = 1;, succ tot, total",
    "ldgv, val total = 1, 1 + tot, total"
  })
  void tabCompletes(String name, String entry, String buffer, String completion) {
    Language language = Languages.named(name);
    Session session = session(language);
    session.run(session.compile(Compilation.standalone(new SourceFile("", entry))));
    EntryWords words =
        new EntryWords(language, new Entries(language, session::isUnfinished), session::words);
    var line = words.parse(buffer, buffer.length(), Parser.ParseContext.COMPLETE);
    List<Candidate> candidates = new ArrayList<>();
    words.complete(null, line, candidates);
    assertEquals(
        List.of(completion),
        candidates.stream().map(Candidate::value).filter(c -> c.startsWith(line.word())).toList());
  }
}
