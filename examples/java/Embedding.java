import java.time.Duration;
import java.util.List;
import org.tailcast.compiler.SourceCompiler;
import org.tailcast.vm.HostFunction;
import org.tailcast.vm.Instance;
import org.tailcast.vm.Program;
import org.tailcast.vm.RunOptions;
import org.tailcast.vm.TailcastException;
import org.tailcast.vm.Tuple;

/** Prices an order by rules that a script supplies. */
final class Embedding {
  private static final String RULES =
      """
      let price : String -> Int = catalogue
      let rec total (order : List(String * Int)) : Int =
        match order with
        | [] -> 0
        | (item, count) :: rest -> price item * count + total rest
      let rec forever (n : Int) : Int = forever n
      """;

  public static void main(String[] arguments) {
    Program program =
        SourceCompiler.defaults()
            .withHostValues("catalogue")
            .withExports("total", "forever")
            .compile("rules.tc", RULES);
    HostFunction catalogue = new HostFunction(1, item -> item.get(0).equals("tea") ? 250 : "none");
    Instance rules =
        program.run(
            RunOptions.defaults()
                .withHostValue("catalogue", catalogue)
                .withMaxSteps(100_000)
                .withTimeout(Duration.ofSeconds(30)));

    System.out.println(rules.call("total", List.of(Tuple.of("tea", 4))));
    show(() -> rules.call("total", "tea"));
    show(() -> rules.call("total", List.of(Tuple.of("cake", 1))));
    show(() -> rules.call("forever", 0));
  }

  private static void show(Runnable call) {
    try {
      call.run();
    } catch (TailcastException.Blame | TailcastException.Limit failure) {
      System.out.println(failure.getMessage());
    }
  }
}
