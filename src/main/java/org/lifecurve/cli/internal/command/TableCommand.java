package org.lifecurve.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.lifecurve.Job;
import org.lifecurve.Mortality;
import org.lifecurve.Tabulator;
import org.lifecurve.cli.internal.console.Console;
import org.lifecurve.cli.internal.option.GraduationOptions;
import org.lifecurve.cli.internal.option.LevelOption;
import org.lifecurve.cli.internal.option.MortalityOptions;
import org.lifecurve.cli.internal.option.OutputOptions;
import org.lifecurve.cli.internal.option.RowOptions;
import org.lifecurve.forecast.Input;
import org.lifecurve.forecast.ProjectedValue;
import org.lifecurve.io.internal.write.Rows;
import org.lifecurve.io.internal.write.layout.AmountCells;
import org.lifecurve.io.internal.write.layout.LifeTableRows;
import org.lifecurve.io.internal.write.layout.QueryRows;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.internal.Amounts;
import org.lifecurve.table.LifeTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "table",
        description = {
            "Build life tables from rates, counts, survivors, curves or lifetimes.",
            "Without a graduation, --ages shows only the rows that start at those ages. Their ex still counts every later age."
        },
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
    }

    private record ListedTable(Rows rows, List<String> footnotes) {}

    @Option(
            names = "--show",
            paramLabel = "WHAT",
            description = "table (the default), or survivorship ratios for a population projection.")
    Show show = Show.TABLE;

    @Option(
            names = "--expand",
            description = "Split age groups into single ages, keeping each group's q and the open group's ex.")
    boolean expand;

    @Mixin
    RowOptions rowOptions;

    @Mixin
    LevelOption level;

    @Mixin
    MortalityOptions options;

    @Mixin
    GraduationOptions graduation;

    @Mixin
    OutputOptions output;

    @Mixin
    Console console;

    @Override
    public Integer call() {
        console.refuse(show == Show.SURVIVORSHIP, "--show survivorship", "--level", "--radix");
        double coverage = level.forEstimates();
        Tabulator request = rowOptions.applyTo(options.tableRequest(console)).expanded(expand);
        Mortality gathered = graduation.gather(options, show == Show.TABLE, console);
        List<Input> inputs = gathered.all();
        boolean anyMembers = !gathered.reconciliations().isEmpty();
        boolean anyAmounts = inputs.stream().anyMatch(Input::isByAmounts);
        request.check(inputs, console.job());
        boolean anyCohort =
                inputs.stream().anyMatch(input -> input.findGeneration().isPresent());
        boolean anyLifetimes =
                inputs.stream().anyMatch(input -> input.findEstimate().isPresent());
        return output.write(console, writer -> {
            Job.Step<Input, ListedTable> listing = (input, notes) -> {
                LifeTable table = request.soundTable(input, notes);
                List<String> footnotes = new ArrayList<>(LifeTableRows.footnotes(table, coverage));
                if (show == Show.SURVIVORSHIP) {
                    return new ListedTable(cut(LifeTableRows.survivorship(table)), footnotes);
                }
                if (input.isByAmounts() && !input.rates().hasVariance()) {
                    notes.accept(Amounts.noVariance("ex has no limits"));
                }
                List<ProjectedValue> limits = request.limits(input, table, level.forProjections());
                if (!limits.isEmpty()) {
                    footnotes.add(QueryRows.footnote(level.forProjections()));
                }
                List<Rows> blocks = new ArrayList<>();
                blocks.add(limits.isEmpty() ? LifeTableRows.of(table, coverage) : LifeTableRows.of(table, limits));
                if (!writer.isText()) {
                    blocks.add(LifeTableRows.provenance(table));
                } else if (anyLifetimes || anyMembers) {
                    blocks.add(LifeTableRows.provenance(table).select(List.of("deaths", "exposure")));
                }
                if (anyLifetimes) {
                    blocks.add(LifeTableRows.sampling(table, request.findEstimate(input)));
                }
                if (anyCohort) {
                    blocks.add(LifeTableRows.period(table, request.findPeriodOfBirth(input)));
                }
                if (anyAmounts && !writer.isText()) {
                    blocks.add(AmountCells.of(table));
                }
                return new ListedTable(cut(LifeTableRows.beside(blocks)), footnotes);
            };
            console.forEach(inputs, listing, result -> {
                writer.write(result.rows());
                if (writer.isText()) {
                    result.footnotes().forEach(writer::explain);
                }
            });
        });
    }

    private Rows cut(Rows rows) {
        AgeRange kept = graduation.findSpareAges(options).orElse(null);
        Rows shown = kept == null ? rows : rows.where("age", age -> age >= kept.first() && age <= kept.last());
        if (kept != null && shown.rows().isEmpty()) {
            throw new BadInputException("no row starts at ages " + kept + ". Give --ages that the table has.");
        }
        return shown;
    }
}
