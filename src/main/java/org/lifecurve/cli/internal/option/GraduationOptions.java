package org.lifecurve.cli.internal.option;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lifecurve.FitRequest;
import org.lifecurve.Mortality;
import org.lifecurve.cli.internal.console.Console;
import org.lifecurve.fit.FitChoices;
import org.lifecurve.forecast.Projector;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Refusal;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that put a fitted law in place of the rates or, where a trend is projected, choose its law. */
public final class GraduationOptions {
    @Option(
            names = "--graduate",
            description =
                    "Use a law fitted to the rates, as 'fit' gives it. The options that follow say how, and imply this.")
    boolean graduate;

    @Mixin
    FitOptions fitting;

    @Option(names = "--against", paramLabel = "STANDARD", description = "Graduate by reference to this table.")
    List<String> standards = new ArrayList<>();

    @Mixin
    AgainstOptions references;

    /** The ages that were given without a graduation, which are then for the command to use or refuse. */
    public Optional<AgeRange> findSpareAges(MortalityOptions options) {
        return findChoices(options).isPresent() ? Optional.empty() : Optional.ofNullable(fitting.ages);
    }

    /** Reads the inputs, and graduates or projects them. */
    public Mortality gather(MortalityOptions options, boolean hasLimits, Console console) {
        console.refuse(standards.isEmpty(), "a table without --against", "--against-year", "--against-sex");
        console.refuse(trends(options, console), "a trend, which is found by a law", "--against");
        console.refuse(true, "a life table", "--dispersion");
        Optional<FitChoices> choices = findChoices(options);
        return options.gather(hasLimits, read -> graduated(read, choices, options, console), console);
    }

    /** A spouse has the member's law, but not the member's held values. */
    public Mortality ofSpouse(Mortality inputs, MortalityOptions options, Console console) {
        return graduated(inputs, findChoices(options).map(FitChoices::unconstrained), options, console);
    }

    public Projector ofSpouse(Projector projector, MortalityOptions options) {
        return findChoices(options)
                .map(FitChoices::unconstrained)
                .map(projector::withFitting)
                .orElse(projector)
                .withoutValues();
    }

    private Mortality graduated(
            Mortality inputs, Optional<FitChoices> choices, MortalityOptions options, Console console) {
        if (choices.isEmpty() || trends(options, console)) {
            return choices.map(inputs::withFitting).orElse(inputs);
        }
        if (choices.get().findLaw().isPresent() && !standards.isEmpty()) {
            throw new BadInputException("--law and --against are two graduations. Give one of them.");
        }
        FitRequest request = standards.isEmpty()
                ? FitRequest.of(choices.get(), inputs.all())
                : FitRequest.byReference(
                        choices.get(), references.read(standards, inputs, options.source.inputs, console));
        Mortality curves = inputs.graduated(request);
        return console.accepted().contains(Refusal.OUTSIDE_FITTED_AGES) ? curves.extrapolated() : curves;
    }

    /** Other methods carry the last table forward as it is, so that table is graduated first. */
    private static boolean trends(MortalityOptions options, Console console) {
        return options.source
                .findProjector(options.tables, console)
                .filter(one -> one.method().estimatesTrend())
                .isPresent();
    }

    private Optional<FitChoices> findChoices(MortalityOptions options) {
        FitChoices choices = fitting.choices(options.tables.rules(), !standards.isEmpty());
        return Optional.of(choices).filter(chosen -> graduate || chosen.asksForFit() || !standards.isEmpty());
    }
}
