package org.lifecurve.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.lifecurve.chart.Figures;
import org.lifecurve.fit.Fitter;
import org.lifecurve.forecast.Projector;
import org.lifecurve.io.Reading;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Basis;
import org.lifecurve.rates.Failure;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Labelled;
import org.lifecurve.table.TableRules;

/**
 * Gives any tables the treatment of the {@link Study}, as far as they allow. A part that they do not allow is left out,
 * and the page says why. Immutable.
 */
public final class Reporter {
    private static final int MOST_ROWS = 32;
    private static final int MOST_PROJECTED = 12;
    private static final String GIVEN = "given";

    private List<Law> laws = List.of();
    private Function<Law, Fitter> fitters = Fitter::of;
    private TableRules rules = TableRules.standard();
    private Projector projector = Projector.standard();
    private IntFunction<List<Integer>> targets = origin -> List.of(origin + 10, origin + 20, origin + 30);
    private double level = 0.8;
    private String command = "";
    private List<Path> files = List.of();

    private Reporter() {}

    /**
     * Fits Heligman-Pollard, its adjusted form and Gompertz, or Gompertz, Makeham and Kannisto to tables that start at
     * 30 or later or have few rows; and projects 10, 20 and 30 years by {@link Projector#standard()}.
     */
    public static Reporter standard() {
        return new Reporter();
    }

    /** A copy that fits these laws. The first gives the formula and is projected; the others are compared with it. */
    public Reporter withLaws(List<Law> chosen) {
        return copy(next -> next.laws = List.copyOf(chosen));
    }

    /** A copy that asks this function how to fit each law, for example over other ages. */
    public Reporter withFitters(Function<Law, Fitter> chosen) {
        return copy(next -> next.fitters = chosen);
    }

    /** A copy whose fits, life tables, projections and figures all follow these rules. */
    public Reporter withRules(TableRules chosen) {
        return copy(next -> next.rules = chosen);
    }

    /** A copy that projects with this, but for the law, the fitters and the rules, which are the report's. */
    public Reporter withProjector(Projector chosen) {
        return copy(next -> next.projector = chosen);
    }

    /** A copy that projects to the years that this function gives for a history's last year. */
    public Reporter withTargets(IntFunction<List<Integer>> years) {
        return copy(next -> next.targets = years);
    }

    /** A copy whose projections have intervals of this coverage, and not 0.8. */
    public Reporter withLevel(double coverage) {
        if (!(coverage > 0 && coverage < 1)) {
            throw new BadInputException("the level " + coverage + " is not a coverage. Give a value between 0 and 1.");
        }
        return copy(next -> next.level = coverage);
    }

    /** A copy that records the command that made the report, and the checksums of the files that it read. */
    public Reporter withRecord(String commandLine, List<Path> inputFiles) {
        return copy(next -> {
            next.command = commandLine;
            next.files = List.copyOf(inputFiles);
        });
    }

    /**
     * Reports on everything that was read, with the reader's notes and failures.
     *
     * @throws BadInputException if it holds no rates, lifetimes or curves
     */
    public Report report(Reading reading) {
        return report(reading.all(), reading.notes(), reading.failures());
    }

    /**
     * Reports on rates, lifetimes and curves, in any mixture.
     *
     * @throws BadInputException if there are none
     */
    public Report report(List<? extends Labelled> tables) {
        return report(tables, List.of(), List.of());
    }

    private Report report(List<? extends Labelled> inputs, List<String> readerNotes, List<Failure> unread) {
        Set<String> notes = new LinkedHashSet<>(readerNotes);
        List<Population> populations =
                History.<Subject>populations(Subjects.of(inputs, laws, fitters, rules, notes::add)).stream()
                        .map(Population::of)
                        .toList();
        List<Subject> subjects = Population.subjectsOf(populations);
        List<Subject> shown = Population.sample(populations, MOST_ROWS);
        List<Population> projected = projectable(populations, notes::add);
        List<Failure> failures = new ArrayList<>(unfitted(subjects));
        Projector chosen = (laws.isEmpty() ? projector : projector.withLaw(laws.get(0)))
                .withFitters(fitters)
                .withRules(rules);
        List<Outlook> outlooks = Outlook.of(projected, chosen, targets, level, failures::add);
        Figures figures = Figures.standard().withRules(rules);
        Results results = new Results(lawsOf(subjects, projected, chosen));
        subjects.forEach(results::addFits);

        List<Section> sections = new ArrayList<>(List.of(
                InputSection.of(
                        populations,
                        List.copyOf(notes),
                        Stream.concat(unread.stream(), failures.stream()).toList()),
                FitSection.of("Fits", subjects, shown),
                ShapeSection.of(populations, figures),
                LawSection.of(populations, shown, figures),
                ExpectationSection.of(subjects, shown, GIVEN, subject -> List.of(), results),
                HumpSection.of(populations, shown, GIVEN, figures, results),
                TrendSection.of(populations, figures),
                SurfaceSection.of(populations, figures, place -> ""),
                new OutlookSection(outlooks, level).write("Projections", Timelines::recent, figures, results),
                BacktestSection.of(projected, chosen, level, figures, results),
                LifeTableSection.of(populations, figures, results)));
        sections.add(RecordSection.of(command, files, results));
        return new Report("Mortality report", subtitle(subjects), sections, results, failures);
    }

    private static List<Population> projectable(List<Population> populations, Consumer<String> note) {
        List<Population> histories = Population.withHistories(populations).stream()
                .filter(each -> each.last().label().basis() == Basis.PERIOD)
                .toList();
        if (histories.isEmpty()) {
            note.accept("There is no projection or backtest: they need one population's period tables for two years"
                    + " or more.");
        } else if (histories.size() > MOST_PROJECTED) {
            note.accept("Only the first " + MOST_PROJECTED + " histories are projected; lifecurve project does all.");
        }
        return histories.stream().limit(MOST_PROJECTED).toList();
    }

    private static List<Failure> unfitted(List<Subject> subjects) {
        return subjects.stream()
                .filter(subject ->
                        subject.actual().isPresent() && subject.fits().isEmpty())
                .map(subject -> new Failure(
                        subject.label(),
                        subject.actual().orElseThrow().describe() + " could not be fitted: "
                                + subject.trials().get(0).attempt().reason()))
                .toList();
    }

    private static List<Law> lawsOf(List<Subject> subjects, List<Population> projected, Projector projector) {
        Set<Law> laws = new LinkedHashSet<>();
        for (Subject subject : subjects) {
            subject.trials().forEach(trial -> laws.add(trial.fitter().law()));
            subject.given().map(Curve::law).ifPresent(laws::add);
        }
        projected.forEach(population -> laws.add(projector.law(population.mortality())));
        return List.copyOf(laws);
    }

    private static String subtitle(List<Subject> subjects) {
        List<String> names = subjects.stream()
                .map(subject -> subject.label().table())
                .distinct()
                .toList();
        return names.size() <= Population.MOST_FEATURED
                ? Prose.list(names)
                : names.get(0) + " and " + Prose.count(names.size() - 1, "other");
    }

    private Reporter copy(Consumer<Reporter> change) {
        Reporter next = new Reporter();
        next.laws = laws;
        next.fitters = fitters;
        next.rules = rules;
        next.projector = projector;
        next.targets = targets;
        next.level = level;
        next.command = command;
        next.files = files;
        change.accept(next);
        return next;
    }
}
