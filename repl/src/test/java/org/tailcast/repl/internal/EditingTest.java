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
import org.tailcast.compiler.internal.Language;
import org.tailcast.compiler.internal.frontend.Compilation;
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
        OutputStream.nullOutputStream());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          TC    ! 1 + 2                                ! false
          TC    ! 1 + )                                ! false
          TC    ! let f x =                            ! true
          TC    ! let f x =$x                          ! false
          TC    ! let f x =$  x                        ! true
          TC    ! let f x =$  x$                       ! false
          TC    ! match 1 with$| 1 -> 2                ! true
          TC    ! let a = 1$(a,                        ! true
          TC    ! (1,$                                 ! true
          TC    ! (1,$$                                ! false
          TC    ! :type (1,                            ! false
          TC    ! :{$1$                                ! true
          TC    ! :{$(1$:}                             ! false
          GRIFT ! (+ 1                                 ! true
          GRIFT ! (+ 1$  2)                            ! false
          GRIFT ! #| open                              ! true
          GCL   ! 1 +$  2;;                            ! false
          GRADY ! one : Nat                            ! true
          GRADY ! one : Nat$one =$  1;                 ! false
          LDGV  ! val one : Int                        ! false
          LDGV  ! val one =                            ! true
          """)
  void enterSendsOnlyAFinishedEntry(Language language, String buffer, boolean awaitsMore) {
    Entries entries = new Entries(language, session(language)::isUnfinished);
    assertEquals(awaitsMore, entries.awaitsMore(buffer.replace('$', '\n')));
  }

  @ParameterizedTest
  @CsvSource({
    "TC, let total = 1, 1+tot, total",
    "TC, let total = 1, (string_l, string_length",
    "TC, type Shape = Int, fun (s : Sha, Shape",
    "TC, 1, :se, :semantics",
    "TC, 1, :l ../examples/sh, ../examples/tc/shapes.tc",
    "GRIFT, (define my-cell 1), (+ my-c, my-cell",
    "GRIFT, 1, :semantics tdos-l, tdos-lazy",
    "GCL, let total = 1, succ tot, total",
    "GRADY, total : Nat total = 1;, succ tot, total",
    "LDGV, val total = 1, 1 + tot, total"
  })
  void tabCompletes(Language language, String entry, String buffer, String completion) {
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
