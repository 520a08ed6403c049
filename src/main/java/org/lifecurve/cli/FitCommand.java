package org.lifecurve.cli;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lifecurve.fit.Bootstrap;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Fitter;
import org.lifecurve.io.Reading;
import org.lifecurve.io.internal.layout.FitDetails;
import org.lifecurve.io.internal.layout.FitRows;
import org.lifecurve.io.internal.output.RowWriter;
import org.lifecurve.law.Law;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Labelled;
import org.lifecurve.table.TableRules;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "fit",
        description = "Fit mortality laws to tables, and say how far to trust each fit.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  lifecurve fit england-wales-1991-male",
            "  lifecurve fit deaths.csv --law gompertz,makeham,beard --loss poisson --ages 50:95",
            "  lifecurve fit rates.csv --bound F=15:30 --bootstrap 1000 --show expectations",
            "  lifecurve fit mltper_1x1.txt --hump young -o fits.csv"
        })
final class FitCommand implements Callable<Integer> {
    private enum Show {
        PARAMETERS,
        RATES,
        EXPECTATIONS,
        RESIDUALS,
        CORRELATIONS,
        TESTS,
        RANKING;

        boolean hasIntervals() {
            return this == PARAMETERS || this == RATES || this == EXPECTATIONS;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final int MOST_FITS_IN_FULL = 4;

    @Mixin
    InputOptions inputs;

    @Mixin
    FitOptions fitOptions;

    @Option(
            names = "--show",
            paramLabel = "WHAT",
            description = "parameters (the default), rates, expectations, residuals, correlations, tests or ranking.")
    String show = Show.PARAMETERS.toString();

    @Option(
            names = "--bootstrap",
            paramLabel = "N",
            description = "Refit N simulated tables, for intervals on the parameters, qx and ex. 1000 is usual.")
    @Nullable
    Integer replicates;

    @Mixin
    LevelOption level;

    @Mixin
    TableOptions tableOptions;

    @Mixin
    OutputOptions output;

    @Mixin
    Console console;

    @Override
    public Integer call() {
        Show shown = Converters.choose("--show", show, Show.values());
        checkBootstrap(shown);
        double confidence = level.forEstimates();
        TableRules rules = tableOptions.rules();
        List<Fitter> fitters = fitOptions.fitters().stream()
                .map(fitter -> fitter.withRules(rules))
                .toList();
        Reading reading = inputs.read(console);
        return output.write(console, writer -> {
            FitView view = view(shown, fitters, reading.all().size(), writer.isText());
            fitAll(reading.all(), fitters, fit -> detail(fit, confidence), view, writer);
            reading.failures().forEach(failure -> view.failed(failure, writer));
            view.finish(writer);
            if (replicates != null && view instanceof FitSummary && !console.nothingDone()) {
                console.note("--show rates and --show expectations give the bootstrap's intervals on qx and ex.");
            }
        });
    }

    private void checkBootstrap(Show shown) {
        if (replicates == null) {
            return;
        }
        if (replicates < Bootstrap.MIN_REPLICATES || replicates > Bootstrap.MAX_REPLICATES) {
            throw new BadInputException("--bootstrap " + replicates + " is past the limit: give from "
                    + Bootstrap.MIN_REPLICATES + " to 1,000,000 simulations. 1000 is usual.");
        }
        if (!shown.hasIntervals()) {
            throw new BadInputException("--show " + shown + " has no intervals for --bootstrap to give."
                    + " Show parameters, rates or expectations, or drop --bootstrap.");
        }
    }

    private FitDetails detail(Fit fit, double confidence) {
        return new FitDetails(
                fit, replicates == null ? null : Bootstrap.of(fit, replicates, console.seed()), confidence);
    }

    private FitView view(Show shown, List<Fitter> fitters, int tables, boolean text) {
        List<Law> laws = fitters.stream().map(Fitter::law).toList();
        TableRules rules = tableOptions.rules();
        return switch (shown) {
            case PARAMETERS ->
                text && tables * laws.size() <= MOST_FITS_IN_FULL
                        ? new FitPages(rules)
                        : new FitSummary(laws, fitters.get(0).loss(), replicates != null, text);
            case RATES -> FitView.ofEach(details -> details.rates(details.ages(1)));
            case EXPECTATIONS -> FitView.ofEach(details -> details.expectations(details.ages(1), rules));
            case RESIDUALS -> FitView.ofEach(FitDetails::residuals);
            case CORRELATIONS -> FitView.ofEach(details -> details.correlations(FitRows.parameterNames(laws)));
            case TESTS -> FitView.ofEach(FitDetails::tests);
            case RANKING -> FitView.of(fits -> List.of(FitDetails.ranking(fits.ranking())));
        };
    }

    private void fitAll(
            List<Labelled> tables,
            List<Fitter> fitters,
            Function<Fit, FitDetails> detail,
            FitView view,
            RowWriter writer) {
        VerdictNotes verdicts = new VerdictNotes(console, fitters.size() > 1);
        console.<Labelled, Done>forEach(
                tables,
                table -> {
                    TableFits fits = new TableFits(table, fitters, detail);
                    Consumer<RowWriter> printing = view.layOut(fits);
                    return new Done(fits.fits(), fits.notes(), fits.reasons(), printing);
                },
                (table, done) -> {
                    done.fits().forEach(verdicts::report);
                    console.notes(table, done.notes());
                    done.failures().forEach(reason -> console.fail(table, reason));
                    done.printing().accept(writer);
                },
                failure -> view.failed(failure, writer));
        verdicts.finish();
    }

    // What waits its turn to be printed. It leaves out the bootstrap's curves, of which there may be a million.
    private record Done(List<Fit> fits, List<String> notes, List<String> failures, Consumer<RowWriter> printing) {}
}
