package org.lifecurve.report;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifecurve.chart.Figures;
import org.lifecurve.forecast.Projector;
import org.lifecurve.io.TableStore;
import org.lifecurve.io.internal.paper.Paper;
import org.lifecurve.rates.Failure;

/**
 * Forfar and Smith's study of the English Life Tables, reproduced and carried on to 2041. It fits the tables that the
 * store has, and uses the printed parameters, labelled as such, for the rest. With none it fits the bundled deaths of
 * England and Wales in 1990-92. Immutable.
 */
public final class Study {
    private static final int LAST_YEAR = 2041;
    private static final double LEVEL = 0.8;
    private static final String PRINTED = "printed";

    private final TableStore store;
    private final long seed;

    private Study(TableStore store, long seed) {
        this.store = store;
        this.seed = seed;
    }

    /** The study of the tables in this store. */
    public static Study of(TableStore store) {
        return new Study(store, 1);
    }

    /** A copy whose intervals are simulated from another seed than 1. */
    public Study withSeed(long newSeed) {
        return new Study(store, newSeed);
    }

    /** Fits, projects and draws, in parallel. A table that cannot be read is among the report's failures. */
    public Report report() {
        Paper paper = new Paper();
        EnglishTables tables = new EnglishTables(store, paper);
        List<Subject> bundled = tables.atHand().isEmpty() ? List.of(bundledDeaths()) : List.of();
        List<Subject> fitted =
                Stream.concat(tables.atHand().stream(), bundled.stream()).toList();
        List<Subject> all =
                Stream.concat(tables.subjects().stream(), bundled.stream()).toList();
        List<Population> histories =
                EnglishTables.SEXES.stream().map(tables::history).toList();
        List<Population> featured = Stream.concat(
                        histories.stream(), bundled.stream().map(only -> Population.of(List.of(only))))
                .toList();

        Projector projector = Projector.standard().withSeed(seed);
        List<Failure> failures = new ArrayList<>(tables.failures());
        List<Outlook> outlooks = Outlook.of(histories, projector, Study::decadesAfter, LEVEL, failures::add);
        Figures figures = Figures.standard();
        PaperGraphs graphs = new PaperGraphs(tables, paper, figures);
        Results results = new Results(Subjects.WHOLE_LIFE);
        fitted.forEach(results::addFits);
        Section expectations =
                ExpectationSection.of(all, all, PRINTED, subject -> printedLines(subject, paper), results);
        graphs.drawAgesAtDeath(expectations);

        List<Section> sections = new ArrayList<>(List.of(
                HoldingsSection.of(tables),
                ReproductionSection.of(tables, paper, results),
                FitSection.of("England and Wales males, 1990-92, from deaths and exposures", bundled, bundled),
                graphs.shapes(bundled),
                LawSection.of(featured, fitted, figures),
                graphs.parameters(histories),
                graphs.surfaces(histories),
                expectations,
                HumpSection.of(featured, all, PRINTED, figures, results).paragraph(printedCostOfHump(paper)),
                new HindsightSection(tables, fitted, paper, projector).write(graphs, figures, results),
                new OutlookSection(outlooks, LEVEL)
                        .write("Projections to " + LAST_YEAR, past -> Timelines.of(past, true), figures, results)));
        sections.add(RecordSection.of("lifecurve study" + (seed == 1 ? "" : " --seed " + seed), List.of(), results));
        return new Report(
                "The changing shape of English life tables, revisited",
                "Forfar and Smith's study, reproduced and carried on to " + LAST_YEAR,
                sections,
                results,
                failures);
    }

    private Subject bundledDeaths() {
        return Subject.fitted("England and Wales males 1990-92", store.load("england-wales-1991-male"));
    }

    private static List<ExpectationSection.Line> printedLines(Subject subject, Paper paper) {
        String table = subject.label().table();
        List<OptionalDouble> actual = paper.expectations(table, "actual", ExpectationSection.AGES);
        List<OptionalDouble> formula = paper.expectations(table, "formula", ExpectationSection.AGES);
        if (actual.get(0).isEmpty()) {
            return List.of();
        }
        List<ExpectationSection.Line> lines = new ArrayList<>();
        if (subject.best().isPresent()) {
            lines.add(ExpectationSection.Line.of(
                    Subject.given("", paper.findTrendCurve(table).orElseThrow(), subject.rules()), PRINTED));
        }
        lines.add(new ExpectationSection.Line("", "all as printed", actual, formula));
        return lines;
    }

    private static String printedCostOfHump(Paper paper) {
        List<String> sexes = EnglishTables.SEXES.stream()
                .map(sex -> Prose.list(Stream.of("formula-without-hump", "formula", "actual")
                                .map(kind -> paper.expectations("elt13-" + sex, kind, List.of(0))
                                        .get(0))
                                .map(years -> Prose.decimals(years.orElseThrow(), 1))
                                .toList())
                        + " for " + sex + "s")
                .toList();
        return "For ELT 13, the printed expectations at birth with no hump, from the whole formula and from the actual"
                + " rates are " + String.join(", and ", sexes) + ". The paper's cost for males, a little over half a"
                + " year, compares the first with the last, and so includes the formula's own error.";
    }

    private static List<Integer> decadesAfter(int origin) {
        return IntStream.iterate(LAST_YEAR, year -> year > origin, year -> year - 10)
                .sorted()
                .boxed()
                .toList();
    }
}
