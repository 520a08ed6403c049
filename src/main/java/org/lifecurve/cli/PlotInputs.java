package org.lifecurve.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Fitter;
import org.lifecurve.fit.Verdict;
import org.lifecurve.forecast.Projection;
import org.lifecurve.forecast.Projector;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Lifetimes;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.SelectRates;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.LifetimeEstimate;

/** The inputs of one figure as rates and curves, with their fits and projections. One that fails is left out. */
final class PlotInputs {
    private static final int MOST_STACKED = 4;

    final PlotOptions options;
    final InputOptions inputs;
    final TableOptions tables;
    final Console console;
    final List<Labelled> all;
    private @Nullable List<History<Labelled>> histories;

    PlotInputs(PlotKind kind, PlotOptions options, InputOptions inputs, TableOptions tables, Console console) {
        this.options = options;
        this.inputs = inputs;
        this.tables = tables;
        this.console = console;
        boolean asHistories = kind.followsYears() || options.projects() || options.cohort != null;
        this.all = mortality((asHistories ? inputs.readHistories(console) : inputs.read(console)).all());
        if (options.fits() && !options.projects() && all.stream().anyMatch(Curve.class::isInstance)) {
            console.note("curves are drawn as they are given. --law and the other options of a fit apply to rates.");
        }
    }

    /** The inputs that an option such as --against names. */
    List<Labelled> read(List<String> names) {
        return names.isEmpty() ? List.of() : mortality(inputs.readReferences(console, names, null));
    }

    /** Formed once, so that a population that makes no history is reported once. */
    List<History<Labelled>> histories() {
        if (histories == null) {
            List<History<Labelled>> formed = new ArrayList<>();
            for (List<Labelled> population : History.populations(all)) {
                Attempt.on(console, population.get(0), () -> formed.add(History.of(population)));
            }
            histories = formed;
        }
        return histories;
    }

    LifeTable table(Labelled item, boolean needsClosing) {
        LifeTable table = item instanceof Curve curve ? tables.table(curve) : tables.table((Rates) item);
        if (needsClosing && !table.isClosed()) {
            throw new BadInputException(table.notes().get(table.notes().size() - 1));
        }
        return table;
    }

    /** Reports what was assumed in order to tabulate the items that are life tables. */
    <T extends Labelled> List<T> noted(List<T> items) {
        List<LifeTable> noted = only(LifeTable.class, items).stream()
                .filter(table -> !table.notes().isEmpty())
                .toList();
        if (noted.size() <= MOST_STACKED) {
            noted.forEach(table -> console.notes(table, table.notes()));
        } else {
            console.note(noted.get(0), noted.get(0).notes().get(0));
            console.note(
                    (noted.size() - 1) + " more tables rest on assumptions too. 'lifecurve table' gives each one's.");
        }
        return items;
    }

    List<Fitter> fitters() {
        return options.fitting.fitters().stream()
                .map(fitter -> fitter.withRules(tables.rules()))
                .toList();
    }

    Fitter fitter() {
        return options.fitting.fitter().withRules(tables.rules());
    }

    /** Fits those that are rates, and reports the verdicts, or counts them if there are many. */
    List<Fit> fit(List<? extends Labelled> items, Fitter fitter) {
        List<Fit> fits = each(only(Rates.class, items), fitter::fit);
        if (fits.size() <= MOST_STACKED) {
            fits.forEach(fit -> console.notes(fit, fit.notes()));
            return fits;
        }
        for (Verdict.Flag flag : Verdict.Flag.values()) {
            List<Fit> marked =
                    fits.stream().filter(fit -> fit.verdict().has(flag)).toList();
            if (!marked.isEmpty()) {
                console.note(flag + " marks " + marked.size() + " of " + fits.size() + " fits, starting with "
                        + marked.get(0).label() + ". 'lifecurve fit' explains each.");
            }
        }
        return fits;
    }

    Projector projector() {
        return options.projecting.projector(console, inputs, options.fitting).withRules(Histories.rules(tables));
    }

    /** Each history's projection, if one was asked for. */
    List<Projection> projections() {
        if (!options.projects()) {
            return List.of();
        }
        Projector projector = projector();
        return each(histories(), history -> project(projector, history));
    }

    Projection project(Projector projector, History<? extends Labelled> history) {
        Projection projection = projector.project(history);
        console.notes(projection, projection.notes());
        options.targets.years(projection.origin()).forEach(projection::rates);
        projection.findHorizonWarning(lastTarget(projection)).ifPresent(warning -> console.note(projection, warning));
        return projection;
    }

    static String provenance(Projection projection) {
        return "The years after " + projection.origin() + " are projected by " + projection.method() + ".";
    }

    int lastTarget(Projection projection) {
        List<Integer> years = options.targets.years(projection.origin());
        return years.get(years.size() - 1);
    }

    /** The results of those items whose work succeeds. */
    <T extends Labelled, R> List<R> each(List<? extends T> items, Function<T, R> work) {
        List<R> results = new ArrayList<>();
        console.forEach(items, work, (item, result) -> results.add(result));
        return results;
    }

    /** As many as one figure can stack: all of a few, or else the latest of each population, or else the first few. */
    <T extends Labelled> List<T> few(List<T> items) {
        if (items.size() <= MOST_STACKED) {
            return items;
        }
        List<T> chosen = History.populations(items).stream()
                .flatMap(population -> latest(population).stream())
                .limit(MOST_STACKED)
                .toList();
        console.note("of " + items.size() + ", the figure shows "
                + String.join(
                        ", ",
                        chosen.stream().map(item -> item.label().toString()).toList())
                + ". Choose others with --year and --sex, or give fewer inputs.");
        return chosen;
    }

    static <T> List<T> only(Class<T> type, List<? extends Labelled> items) {
        return items.stream().filter(type::isInstance).map(type::cast).toList();
    }

    private static <T extends Labelled> List<T> latest(List<T> population) {
        int last = population.stream()
                .flatMapToInt(item -> item.label().year().stream())
                .max()
                .orElse(0);
        return population.stream()
                .filter(item -> item.label().year().orElse(last) == last)
                .toList();
    }

    private List<Labelled> mortality(List<Labelled> read) {
        List<Labelled> usable = new ArrayList<>();
        read.forEach(input -> Attempt.on(console, input, () -> usable.add(mortality(input))));
        return usable;
    }

    private Labelled mortality(Labelled input) {
        if (input instanceof Rates || input instanceof Curve) {
            return input;
        }
        if (input instanceof Lifetimes lifetimes) {
            return LifetimeEstimate.of(lifetimes).rates();
        }
        if (input instanceof SelectRates select && select.ultimate().isPresent()) {
            console.note(input, "a select table is drawn by its ultimate rates.");
            return select.ultimate().get();
        }
        throw new BadInputException("this is not mortality by age, so it cannot be drawn. Give rates or a curve.");
    }
}
