package org.lifecurve.cli.internal.option;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lifecurve.fit.FitChoices;
import org.lifecurve.fit.Hump;
import org.lifecurve.fit.Loss;
import org.lifecurve.law.Law;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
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
                    "Laws to fit, as listed by 'lifecurve laws', gm-R-S such as gm-1-2, or all. Default: heligman-pollard-bend, or for adults alone the best of four by BIC.")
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
                    "s2, log-ratio, weighted, poisson or binomial. Default: weighted, or poisson for adults' deaths; s2 for most laws that are named.")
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

    @Option(
            names = "--dispersion",
            paramLabel = "N|estimate",
            description =
                    "The deaths vary N times as much as by chance. Errors estimate N by default; with this, tests and rankings allow for it too.")
    @Nullable
    String dispersion;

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
        FitChoices choices = FitChoices.standard()
                .withLaws(Stream.concat(named, typed).toList())
                .withRules(rules);
        choices = ages == null ? choices : choices.withAges(ages);
        choices = loss == null ? choices : choices.withLoss(loss);
        choices = dispersion == null
                ? choices
                : choices.withDispersion(
                        dispersion.equalsIgnoreCase("estimate") ? Double.NaN : Converters.number(dispersion));
        choices = hump == null ? choices : choices.withHump(hump);
        for (Matcher bound : byName("--bound", bounds, BOUND, "F=15:30")) {
            choices = choices.withBound(bound.group(1), end(bound.group(2)), end(bound.group(3)));
        }
        for (Matcher fix : byName("--fix", fixes, FIX, "F=20")) {
            choices = choices.withFixed(fix.group(1), Converters.number(fix.group(2)));
        }
        return choices;
    }

    private static List<Law> named(String name, boolean hasStandard) {
        if (name.equalsIgnoreCase("reference") && !hasStandard) {
            throw new BadInputException("graduation by reference needs a standard table, which only fit takes.")
                    .withRemedy("Give it one", "against");
        }
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "all" -> Laws.all();
            case "reference" -> List.of();
            default -> List.of(Laws.named(name));
        };
    }

    private static Collection<Matcher> byName(String option, List<String> texts, Pattern form, String example) {
        Map<String, Matcher> values = new LinkedHashMap<>();
        for (String text : texts) {
            Matcher parts = form.matcher(text.replace(" ", ""));
            if (!parts.matches()) {
                throw new BadInputException(
                        option + " " + text + " is not understood. Write it as in " + example + ".");
            }
            if (values.put(parts.group(1), parts) != null) {
                throw new BadInputException(option + " names " + parts.group(1) + " twice. Give it once.");
            }
        }
        return values.values();
    }

    private static OptionalDouble end(String text) {
        return text.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Converters.number(text));
    }
}
