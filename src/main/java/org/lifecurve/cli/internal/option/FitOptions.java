package org.lifecurve.cli.internal.option;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lifecurve.analysis.internal.fitting.FitChoices;
import org.lifecurve.fit.Hump;
import org.lifecurve.fit.Loss;
import org.lifecurve.law.Law;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Setting;
import org.lifecurve.table.TableRules;
import picocli.CommandLine.Option;

/** The options that choose laws and say how to fit them. */
public final class FitOptions {
    private static final Pattern BOUND = Pattern.compile("([^=]+)=([^:]*):([^:]*)");
    private static final Pattern FIX = Pattern.compile("([^=]+)=(.+)");

    @Option(
            names = "--law",
            split = ",(?![^(]*\\))",
            splitSynopsisLabel = ",",
            paramLabel = "LAW",
            description =
                    "Laws to fit, as listed by 'lifecurve laws', gm-R-S such as gm-1-2, or all. Default: heligman-pollard.")
    List<String> lawNames = new ArrayList<>();

    @Option(
            names = "--formula",
            paramLabel = "TEXT",
            description =
                    "A law of your own, such as 'q = a + b*c^x' or 'mu = a*exp(b*x)'. Every name but x is a parameter.")
    List<String> formulas = new ArrayList<>();

    @Option(
            names = "--ages",
            paramLabel = "FIRST:LAST",
            description =
                    "Ages to fit. Default: the law's own, such as 0:85 for heligman-pollard and 40:85 for gompertz.")
    @Nullable
    AgeRange ages;

    @Option(
            names = "--loss",
            paramLabel = "LOSS",
            description =
                    "s2, log-ratio, weighted, poisson or binomial. Default: s2, or weighted for heligman-pollard-bend.")
    @Nullable
    Loss loss;

    @Option(
            names = "--bound",
            split = ",",
            paramLabel = "NAME=LOW:HIGH",
            description = "Other bounds for a parameter, as in F=15:30. An end left blank keeps its default.")
    List<String> bounds = new ArrayList<>();

    @Option(names = "--fix", split = ",", paramLabel = "NAME=VALUE", description = "Hold a parameter, as in F=20.")
    List<String> fixes = new ArrayList<>();

    @Option(
            names = "--hump",
            paramLabel = "any|young",
            description = "Let the hump move to old age if that fits best, or keep it below 60. Fits default to any.")
    @Nullable
    Hump hump;

    /** What was chosen, with these rules for turning rates into q. */
    public FitChoices choices(TableRules rules) {
        return choices(rules, false);
    }

    /** The same for a command that adds graduation by reference, if it has a standard. */
    public FitChoices choices(TableRules rules, boolean hasStandard) {
        Stream<Law> named = lawNames.stream()
                .flatMap(name -> named(name.strip(), hasStandard).stream())
                .distinct();
        Stream<Law> typed = IntStream.range(0, formulas.size())
                .mapToObj(i -> Laws.defined(i == 0 ? "formula" : "formula-" + (i + 1), formulas.get(i)));
        List<Law> laws = Stream.concat(named, typed).toList();
        return new FitChoices(
                laws,
                Optional.ofNullable(ages),
                Optional.ofNullable(loss),
                Optional.ofNullable(hump),
                byName(
                        "--bound",
                        bounds,
                        BOUND,
                        "F=15:30",
                        bound -> new FitChoices.Bound(end(bound.group(2)), end(bound.group(3)))),
                byName("--fix", fixes, FIX, "F=20", fix -> Converters.number(fix.group(2))),
                rules);
    }

    private static List<Law> named(String name, boolean hasStandard) {
        if (name.equalsIgnoreCase("reference") && !hasStandard) {
            throw new BadInputException("graduation by reference needs a standard table, which only fit takes.")
                    .withRemedy("Give it one", Setting.AGAINST);
        }
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "all" -> Laws.all();
            case "reference" -> List.of();
            default -> List.of(Laws.named(name));
        };
    }

    private static <T> Map<String, T> byName(
            String option, List<String> texts, Pattern form, String example, Function<Matcher, T> value) {
        Map<String, T> values = new LinkedHashMap<>();
        for (String text : texts) {
            Matcher parts = form.matcher(text.replace(" ", ""));
            if (!parts.matches()) {
                throw new BadInputException(
                        option + " " + text + " is not understood. Write it as in " + example + ".");
            }
            if (values.put(parts.group(1), value.apply(parts)) != null) {
                throw new BadInputException(option + " names " + parts.group(1) + " twice. Give it once.");
            }
        }
        return values;
    }

    private static OptionalDouble end(String text) {
        return text.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Converters.number(text));
    }
}
