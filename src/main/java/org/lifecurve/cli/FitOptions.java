package org.lifecurve.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lifecurve.fit.Fitter;
import org.lifecurve.fit.Hump;
import org.lifecurve.fit.Loss;
import org.lifecurve.law.Law;
import org.lifecurve.law.Laws;
import org.lifecurve.law.Parameter;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import picocli.CommandLine.Option;

/** The options that choose laws and say how to fit them. */
final class FitOptions {
    private static final Pattern BOUND = Pattern.compile("([^=]+)=([^:]*):([^:]*)");
    private static final Pattern FIX = Pattern.compile("([^=]+)=(.+)");

    @Option(
            names = "--law",
            split = ",",
            paramLabel = "LAW",
            description = "Laws to fit, as listed by 'lifecurve laws', or all. Default: heligman-pollard.")
    List<String> lawNames = new ArrayList<>();

    @Option(
            names = "--ages",
            paramLabel = "FIRST:LAST",
            description = "Ages to fit. Default: 0:85 for a law with a childhood term, otherwise 40:85.")
    @Nullable
    AgeRange ages;

    @Option(names = "--loss", paramLabel = "LOSS", description = "s2, log-ratio, poisson or binomial. Default: s2.")
    @Nullable
    String loss;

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
    String hump;

    /** Whether the user named a law. */
    boolean hasLaw() {
        return !lawNames.isEmpty();
    }

    List<Law> laws() {
        if (!hasLaw()) {
            return List.of(Laws.HELIGMAN_POLLARD);
        }
        return lawNames.stream()
                .flatMap(name ->
                        (name.strip().equalsIgnoreCase("all") ? Laws.all() : List.of(Laws.named(name))).stream())
                .distinct()
                .toList();
    }

    /** The fitter of a command that takes only one law. */
    Fitter fitter() {
        List<Fitter> fitters = fitters();
        if (fitters.size() > 1) {
            throw new BadInputException("this command takes one law at a time. Give --law a single name.");
        }
        return fitters.get(0);
    }

    List<Fitter> fitters() {
        return fitters(laws());
    }

    /** A fitter for each law. A bound or a fixed value applies to each law that has the parameter, and one must. */
    List<Fitter> fitters(List<Law> laws) {
        List<Fitter> fitters =
                new ArrayList<>(laws.stream().map(this::unconstrained).toList());
        Set<String> bounded = new HashSet<>();
        for (String text : bounds) {
            Matcher bound = parse(BOUND, "--bound", text, "F=15:30", bounded, laws);
            fitters.replaceAll(fitter -> has(fitter.law(), bound) ? withBound(fitter, bound) : fitter);
        }
        Set<String> fixed = new HashSet<>();
        for (String text : fixes) {
            Matcher fix = parse(FIX, "--fix", text, "F=20", fixed, laws);
            fitters.replaceAll(fitter -> has(fitter.law(), fix) ? withFixed(fitter, fix, bounded) : fitter);
        }
        return fitters;
    }

    private Fitter unconstrained(Law law) {
        Fitter fitter = Fitter.of(law);
        fitter = ages == null ? fitter : fitter.withAges(ages);
        fitter = loss == null ? fitter : fitter.withLoss(Converters.choose("--loss", loss, Loss.values()));
        return hump == null ? fitter : fitter.withHump(Converters.choose("--hump", hump, Hump.values()));
    }

    private static Matcher parse(
            Pattern form, String option, String text, String example, Set<String> seen, List<Law> laws) {
        Matcher matcher = form.matcher(text.replace(" ", ""));
        if (!matcher.matches()) {
            throw new BadInputException(option + " " + text + " is not understood. Write it as in " + example + ".");
        }
        if (laws.stream().noneMatch(law -> has(law, matcher))) {
            List<String> known = laws.stream()
                    .flatMap(law -> law.parameters().stream().map(Parameter::name))
                    .distinct()
                    .toList();
            throw new BadInputException(option + " " + text + ": there is no parameter " + matcher.group(1) + " in "
                    + String.join(" or ", laws.stream().map(Law::name).toList()) + ". Choose one of "
                    + String.join(", ", known) + ".");
        }
        if (!seen.add(matcher.group(1))) {
            throw new BadInputException(option + " names " + matcher.group(1) + " twice. Give it once.");
        }
        return matcher;
    }

    private static boolean has(Law law, Matcher setting) {
        return law.parameters().stream().anyMatch(parameter -> parameter.name().equals(setting.group(1)));
    }

    private static Fitter withBound(Fitter fitter, Matcher bound) {
        String name = bound.group(1);
        return fitter.withBound(
                name,
                bound.group(2).isEmpty() ? fitter.lower(name) : Converters.number(bound.group(2)),
                bound.group(3).isEmpty() ? fitter.upper(name) : Converters.number(bound.group(3)));
    }

    private static Fitter withFixed(Fitter fitter, Matcher fix, Set<String> bounded) {
        String name = fix.group(1);
        double value = Converters.number(fix.group(2));
        if (bounded.contains(name) && (value < fitter.lower(name) || value > fitter.upper(name))) {
            throw new BadInputException(
                    "--fix " + fix.group() + " contradicts the --bound on " + name + ". Drop one of the two.");
        }
        return fitter.withFixed(name, value);
    }
}
