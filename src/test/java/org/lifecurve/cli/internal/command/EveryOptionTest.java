package org.lifecurve.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifecurve.cli.Cli;
import org.lifecurve.cli.Town;
import org.lifecurve.cli.internal.console.Invocation;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** An option either changes what a command writes, or is refused. A new option fails here until it has a value. */
class EveryOptionTest {
    /** These say where the result goes or how it is computed, or change it only if there is a simulation or a measure of chance. */
    private static final Set<String> EXEMPT =
            Set.of("--help", "--output", "--out", "--threads", "--seed", "--weight", "--accept", "--verbose");

    private static final List<String> VALUES = List.of("""
--sex=female --year=2002:2008 --basis=cohort --use=qx --columns=year,sex,age,exposure,deaths --sheet=other
--per=1000 --decimal=comma --tables=nowhere --format=json --name=Elsewhere --pool=3 --estimator=actuarial
--width=500 --cohort=1950 --between=interpolated --project --method=no-change --window=4 --exclude=2004
--keep-shocks --jump-off=observed --trend-weight=0.1 --standard-decline=5% --hold=H --set=H=1.2 --decline=5%
--improvement=nowhere --long-term=5% --converge-in=5 --initial-rate=4% --taper=60:80 --simulations=70 --law=makeham --ages=50:79
--loss=poisson --bound=H=1.2:1.3 --fix=H=1.2 --hump=young --bootstrap=20 --level=0.5 --ax=greville --a0=0.99
--a1=3.9 --close=gompertz:80 --radix=777 --expand --abridge=10 --select=40 --scale=0.5 --shift=5 --without=hump
--factors=0.5 --expression=e70 --fractional=balducci --interest=1% --against=austria-1992-male --at=70
--against-year=1971 --against-sex=female --against-scale=0.5 --against-shift=5 --to=2031 --horizon=3
--payments=12 --escalation=3% --guarantee=9 --spouse=austria-1992-male --spouse-sex=male --spouse-age=60 --reversion=1
--origins=2006 --title=Other --subtitle=Other --judged=forfar-smith-projections --parameter=H --no-band --standardised --layout=grid
            --shock=2008 --half-life=3 --target=e65=18@2030 --graduate --table=nowhere --smooth --formula=mu=a*x^b --dispersion=3 --period=2002:2008  --dates=day-first --status=Ceased=died --by-year
""".strip().split("\\s+"));

    private static final Invocation SILENT = new Invocation(
            List.of(),
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new PrintWriter(Writer.nullWriter()),
            Map.of(),
            false,
            Optional.empty());

    @TempDir
    static Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "read TOWN",
                "laws",
                "tables list",
                "fit TOWN --year=2009 --law=siler --ages=0:89",
                "fit TOWN --year=2009 --law=siler --ages=0:89 --show=expectations --format=csv",
                "table TOWN",
                "query TOWN -e e0 l65 a65 0.5q60",
                "compare TOWN --against=forfar-smith --against-year=1961",
                "plot fit TOWN --year=2009 --law=siler --ages=0:89 -o OUT/figure.svg",
                "plot dx TOWN --year=2009 -o OUT/figure.svg"
            })
    void anOptionActsOrIsRefused(String command) throws IOException {
        Path town = Town.write(folder.resolve("town.csv"), 2000, 2009);
        List<String> words = List.of(command.split(" "));
        CommandLine line =
                RootCommand.commandLine(SILENT, words.get(0)).getSubcommands().get(words.get(0));
        String plain = outcome(words, town);
        assertThat(plain).doesNotStartWith("refused");
        List<String> idle = new ArrayList<>();
        for (OptionSpec option : line.getSubcommands()
                .getOrDefault(words.get(words.size() - 1), line)
                .getCommandSpec()
                .options()) {
            if (!EXEMPT.contains(option.longestName()) && !option.longestName().equals("--show")) {
                String given = VALUES.stream()
                        .filter(value -> List.of(option.names()).contains(name(value)))
                        .findFirst()
                        .orElseThrow(() -> new AssertionError(option.longestName() + " has no value to try"));
                List<String> changed = Stream.concat(
                                words.stream().filter(word -> !name(word).equals(name(given))), Stream.of(given))
                        .toList();
                if (outcome(changed, town).equals(plain)) {
                    idle.add(given);
                }
            }
        }
        if (command.startsWith("plot expectation")) {
            // The default method draws the smooth history, so there the option only restates the default.
            idle.remove("--smooth");
        }
        assertThat(idle).isEmpty();
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(
            strings = {
                "report TOWN --sex=male --year=2001:2009 --law=siler --ages=0:89 --simulations=50 --out OUT",
                "project TOWN --law=siler --ages=0:89 --show=expectations --simulations=50",
                "backtest TOWN --law=siler --ages=0:89 --horizon=2 --origins=2007 --simulations=50 --format=csv",
                "plot expectation TOWN --sex=male --law=siler --ages=0:89 --horizon=9 --simulations=50 -o OUT/figure.svg"
            })
    void soDoesOneOfASlowCommand(String command) throws IOException {
        anOptionActsOrIsRefused(command);
    }

    @Test
    void everyRemedyNamesAnOption() throws IOException {
        Set<String> flags = new HashSet<>();
        collect(RootCommand.commandLine(SILENT, ""), flags);
        Pattern remedy = Pattern.compile("withRemedy\\((?:\"[^\"]*\"|\\([^()]*\\)|[^\"();,])++,\\s*\"([^\"]*)\"");
        Set<String> named = new HashSet<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                remedy.matcher(Files.readString(file)).results().forEach(found -> named.add("--" + found.group(1)));
            }
        }

        assertThat(named).hasSizeGreaterThan(40).isSubsetOf(flags);
    }

    private static void collect(CommandLine line, Set<String> flags) {
        flags.addAll(line.getCommandSpec().optionsMap().keySet());
        line.getSubcommands().values().forEach(command -> collect(command, flags));
    }

    private static String name(String word) {
        return word.replaceFirst("=.*", "");
    }

    private static String outcome(List<String> words, Path town) throws IOException {
        Path out = Files.createTempDirectory(folder, "out");
        Cli.Result result = Cli.run(words.stream()
                .map(word -> word.replace("TOWN", town.toString()).replace("OUT", out.toString()))
                .toArray());
        if (result.exit() == 2) {
            return "refused: " + result.err();
        }
        StringBuilder written = new StringBuilder(result.out().replace(out.toString(), ""));
        try (Stream<Path> files = Files.list(out)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                // A page records its command line, which would differ whatever the option did.
                written.append(Files.readString(file).replaceAll("lifecurve report .*</pre>", ""));
            }
        }
        return written.toString();
    }
}
