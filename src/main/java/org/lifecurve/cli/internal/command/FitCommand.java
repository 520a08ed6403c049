package org.lifecurve.cli.internal.command;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lifecurve.FitRequest;
import org.lifecurve.Job;
import org.lifecurve.Mortality;
import org.lifecurve.References;
import org.lifecurve.Tabulator;
import org.lifecurve.cli.internal.console.Console;
import org.lifecurve.cli.internal.option.AgainstOptions;
import org.lifecurve.cli.internal.option.Converters;
import org.lifecurve.cli.internal.option.FitOptions;
import org.lifecurve.cli.internal.option.LevelOption;
import org.lifecurve.cli.internal.option.OutputOptions;
import org.lifecurve.cli.internal.option.SourceOptions;
import org.lifecurve.cli.internal.option.TableOptions;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.FitChoices;
import org.lifecurve.fit.Loss;
import org.lifecurve.forecast.Input;
import org.lifecurve.io.internal.read.words.CurveColumns;
import org.lifecurve.io.internal.write.RowWriter;
import org.lifecurve.io.internal.write.layout.FitDetails;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Weighting;
import org.lifecurve.table.LifeTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "fit",
        description = "Fit mortality laws to tables, and say how far to trust each fit.",
        footer = {
            "  lifecurve fit england-wales-1991-male",
            "  lifecurve fit deaths.csv --law gompertz,makeham,beard --loss poisson --ages 50:95",
            "  lifecurve fit scheme.csv --against elt16-male --fix k=0 --dispersion estimate",
            "  lifecurve fit rates.csv --formula 'q = a + b*c^x'",
            "  lifecurve fit rates.csv --bound F=15:30 --bootstrap 1000 --show expectations",
            "  lifecurve fit mltper_1x1.txt --law heligman-pollard-bend --smooth -o fits.csv"
        })
final class FitCommand implements Callable<Integer> {
    private enum Show {
        PARAMETERS,
        RATES,
        EXPECTATIONS,
        RESIDUALS,
        CORRELATIONS,
        TESTS,
        RANKING,
        SUMMED_RANKING;

        boolean hasIntervals() {
            return this == PARAMETERS || this == RATES || this == EXPECTATIONS;
        }
    }

    private static final int MOST_FITS_IN_FULL = 4;

    @Mixin
    SourceOptions source;

    @Mixin
    FitOptions fitOptions;

    @Option(
            names = "--against",
            paramLabel = "STANDARD",
            description =
                    "Graduate by reference to this table: mu = a + b*standard(x+k). --fix holds any of the three.")
    List<String> standards = new ArrayList<>();

    @Mixin
    AgainstOptions againstOptions;

    @Option(
            names = "--smooth",
            description =
                    "Fit all the years of each history together, so that shapes move slowly and levels follow each year.")
    boolean smooth;

    @Option(
            names = "--show",
            paramLabel = "WHAT",
            description =
                    "parameters (the default), rates, expectations, residuals, correlations, tests, ranking, or summed-ranking over all the tables.")
    Show show = Show.PARAMETERS;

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
        refuseUnused();
        FitChoices choices = fitOptions.choices(tableOptions.rules(), !standards.isEmpty());
        Optional<FitRequest.Resampling> resampling =
                Optional.ofNullable(replicates).map(count -> new FitRequest.Resampling(count, console.seed()));
        double confidence = level.forEstimates();
        source.inputs.allowDeathsAlone(choices.loss().filter(Loss::isLikelihood).isPresent());
        Mortality inputs = source.read(tableOptions, false, read -> read, console);
        Optional<References> references = standards.isEmpty()
                ? Optional.empty()
                : Optional.of(againstOptions.read(standards, inputs, source.inputs, console));

        FitRequest request = references
                .map(all -> FitRequest.byReference(choices, all))
                .orElseGet(() -> FitRequest.of(choices, inputs.all()))
                .withSmooth(smooth)
                .withResampling(resampling);
        List<Law> laws = references.isPresent()
                ? FitRequest.byReference(choices, references.get().tables().get(0))
                        .laws()
                : choices.laws().isEmpty() ? request.laws(inputs.all()) : choices.laws();
        return output.write(console, writer -> {
            FitView view = view(laws, choices.laws().isEmpty() ? 1 : laws.size(), inputs, confidence, writer.isText());
            Map<Label, Note> unfitted = new LinkedHashMap<>();
            Job job = console.job().heardBy((subject, note) -> {
                console.noted(subject, note);
                if (note.weight() == Note.Weight.FAILURE) {
                    note.table().ifPresent(table -> unfitted.put(table, note));
                }
            });
            inputs.withJob(job)
                    .<Done>forEachFit(
                            request,
                            (fits, notes) -> new Done(fits.label(), fits.fits(), view.layOut(fits, notes)),
                            done -> {
                                unfitted.remove(done.table());
                                done.fits().forEach(this::acknowledge);
                                done.printing().accept(writer);
                            });
            unfitted.forEach((table, why) -> view.failed(table, why, writer));
            inputs.refusals().forEach(why -> why.table().ifPresent(table -> view.failed(table, why, writer)));
            view.finish(writer);
            if (replicates != null && view instanceof FitSummary && !console.nothingDone()) {
                console.job()
                        .note(Note.information("bootstrap-views", "the bootstrap also gives intervals on qx and ex.")
                                .withRemedy("Show the rates", "show", "rates")
                                .withRemedy("Or the expectations", "show", "expectations"));
            }
        });
    }

    private void refuseUnused() {
        String shown = "--show " + Converters.word(show);
        console.refuse(standards.isEmpty(), "a fit without --against", "--against-year", "--against-sex");
        console.refuse(true, "a fit", "--radix");
        console.refuse(show == Show.EXPECTATIONS || show == Show.CORRELATIONS, shown, "--dispersion");
        console.refuse(smooth, "a smooth history, whose intervals come from its standard errors", "--bootstrap");
        console.refuse(!show.hasIntervals(), shown + ", which has no intervals", "--bootstrap", "--level");
        console.refuse(
                show == Show.EXPECTATIONS && replicates == null, "--show expectations without --bootstrap", "--level");
        boolean opens = tableOptions.request().closing().opensLastRow();
        String fits = "a fit's " + Converters.word(show)
                + ", only on --show expectations. To choose the ages fitted, use --ages";
        console.refuse(show != Show.EXPECTATIONS && replicates == null && !opens, fits, "--close");
    }

    private void acknowledge(Fit fit) {
        console.succeed();
        if (!fit.hasCounts() && fit.observed().weighting() == Weighting.LIVES) {
            String text =
                    "without deaths and exposures, standard errors and intervals come from the residuals, and are a guide only: a graduated table's are correlated lack of fit, and a raw one's differ in variance.";
            console.job().note(Note.information("errors-from-residuals", text));
        }
    }

    private FitView view(List<Law> laws, int lawsEach, Mortality inputs, double confidence, boolean text) {
        Tabulator request = tableOptions.request();
        Function<Curve, LifeTable> tabulation = curve -> request.table(new Input.Formula(curve));
        boolean limits = replicates != null || level.find().isPresent();
        OptionalDouble coverage = limits ? OptionalDouble.of(confidence) : OptionalDouble.empty();
        return switch (show) {
            case PARAMETERS ->
                text && inputs.all().size() * lawsEach <= MOST_FITS_IN_FULL
                        ? new FitPages(tabulation, confidence, inputs.names())
                        : new FitSummary(laws, lawsEach, coverage, text, console::word);
            case RATES -> FitView.ofEach(confidence, details -> details.rates(details.ages(1)));
            case EXPECTATIONS ->
                FitView.ofEach(confidence, details -> details.expectations(details.ages(1), tabulation));
            case RESIDUALS -> FitView.ofEach(confidence, FitDetails::residuals);
            case CORRELATIONS ->
                FitView.ofEach(confidence, details -> details.correlations(CurveColumns.parameterNames(laws)));
            case TESTS -> FitView.ofEach(confidence, FitDetails::tests);
            case RANKING, SUMMED_RANKING -> new RankingView(lawsEach, show == Show.SUMMED_RANKING, console.job());
        };
    }

    // What waits its turn to be printed. It leaves out the bootstrap's curves, of which there may be a million.
    private record Done(Label table, List<Fit> fits, Consumer<RowWriter> printing) {}
}
