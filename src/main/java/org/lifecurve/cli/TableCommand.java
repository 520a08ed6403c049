package org.lifecurve.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.lifecurve.io.internal.layout.LifeTableRows;
import org.lifecurve.io.internal.output.Rows;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Labelled;
import org.lifecurve.table.Cohort;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.LifetimeEstimate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "table",
        description = "Build life tables from rates, counts, survivors, curves or lifetimes.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  lifecurve table austria-1992-male",
            "  lifecurve table england-wales-1991-male --abridge 5 --close 85",
            "  lifecurve table forfar-smith --sex male --year 1971 --without hump",
            "  lifecurve table areas.csv --pool 3 --a0 0.1 --a1 2 -o tables.csv",
            "  lifecurve table mltper_1x1.txt --cohort 1960 --project",
            "  lifecurve table lifetimes.csv --estimator actuarial"
        })
final class TableCommand implements Callable<Integer> {
    enum Show {
        TABLE,
        SURVIVORSHIP;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private record Result(LifeTable table, Rows rows) {}

    @Option(
            names = "--show",
            paramLabel = "WHAT",
            description = "table (the default), or survivorship ratios for a population projection.")
    Show show = Show.TABLE;

    @Mixin
    AbridgeOption abridging;

    @Mixin
    SelectOption selection;

    @Mixin
    LevelOption level;

    @Mixin
    SubjectOptions options;

    @Mixin
    OutputOptions output;

    @Mixin
    Console console;

    @Override
    public Integer call() {
        double coverage = level.forEstimates();
        TableMaker maker = options.maker(console);
        List<Labelled> subjects = options.read(console);
        selection.check(maker, subjects, console);
        boolean anyCohort = subjects.stream().anyMatch(Cohort.class::isInstance);
        boolean anyLifetimes = subjects.stream().anyMatch(LifetimeEstimate.class::isInstance);
        return output.write(
                console,
                writer -> console.<Labelled, Result>forEach(
                        subjects,
                        subject -> {
                            LifeTable table = table(maker, subject);
                            if (show == Show.SURVIVORSHIP) {
                                return new Result(table, LifeTableRows.survivorship(table));
                            }
                            List<Rows> blocks = new ArrayList<>(List.of(LifeTableRows.of(table, coverage)));
                            if (!writer.isText()) {
                                blocks.add(LifeTableRows.provenance(table));
                            } else if (anyLifetimes) {
                                blocks.add(LifeTableRows.provenance(table).select(List.of("deaths", "exposure")));
                            }
                            if (anyLifetimes) {
                                blocks.add(LifeTableRows.sampling(table, estimate(subject)));
                            }
                            if (anyCohort) {
                                blocks.add(LifeTableRows.period(table, period(maker, subject)));
                            }
                            return new Result(table, LifeTableRows.beside(blocks));
                        },
                        (subject, result) -> {
                            console.notes(subject, result.table().notes());
                            writer.write(result.rows());
                            if (writer.isText()) {
                                LifeTableRows.footnotes(result.table(), coverage)
                                        .forEach(writer::explain);
                            }
                        }));
    }

    private LifeTable table(TableMaker maker, Labelled subject) {
        LifeTable table = selection.table(maker, subject);
        if (table.findFault().isPresent()) {
            throw new BadInputException(table.findFault().get());
        }
        return abridging.apply(table);
    }

    private Optional<LifeTable> period(TableMaker maker, Labelled subject) {
        try {
            return TableMaker.periodOfBirth(subject).map(rates -> abridging.apply(selection.table(maker, rates)));
        } catch (BadInputException e) {
            // The period table only stands beside the cohort's, which should not fail with it.
            return Optional.empty();
        }
    }

    /** Its errors belong to the estimate's own rows and rates. */
    private Optional<LifetimeEstimate> estimate(Labelled subject) {
        return subject instanceof LifetimeEstimate estimate
                        && !abridging.isChosen()
                        && !options.adjustment.changeTheRates()
                ? Optional.of(estimate)
                : Optional.empty();
    }
}
