package org.lifecurve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.FitChoices;
import org.lifecurve.fit.Fitter;
import org.lifecurve.fit.Hump;
import org.lifecurve.fit.SmoothHistory;
import org.lifecurve.forecast.Input;
import org.lifecurve.internal.operation.Histories;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.internal.GapShares;
import org.lifecurve.table.internal.checks.DamagedYears;

/** Splits the gap in ex between a table and a reference among a law's terms or parameters. Rates are fitted first. */
public final class Explaining {
    // In years of life expectancy: less than this changes no conclusion.
    private static final double MATERIAL = 0.25;
    // A hump that gives this share of q at this age is standing in for the old-age term.
    private static final int MIDDLE_AGE = 45;
    private static final double BROAD = 0.25;

    /**
     * The shares at one age, which sum to the gap.
     *
     * @param shares in years, by term or parameter, with a {@code residual} for what fitted curves miss
     * @param remarks the fits' notes, and a warning if the terms cannot be told apart
     */
    public record Explanation(
            Law law, double age, double ex, double referenceEx, Map<String, Double> shares, List<Note> remarks) {}

    /** A table's curve, and the one that it would have on its own if that is a year of a smooth history. */
    private record Formula(Curve curve, Curve alone) {
        int firstAge() {
            return curve.firstAge() > 0
                    ? curve.firstAge()
                    : curve.law().defaultAges().first();
        }
    }

    private final FitChoices fitting;
    private final Tabulator tables;
    private final GapShares.Split split;
    private final List<History<Rates>> histories = new ArrayList<>();
    private final Map<List<Object>, Attempt<SmoothHistory>> smoothed = new ConcurrentHashMap<>();

    /** A table that is a year of a history in one of the sources is fitted as a year of that smooth history. */
    public Explaining(FitChoices fitting, Tabulator tables, boolean byParameter, List<Mortality> sources) {
        this.fitting = fitting;
        this.tables = tables;
        split = byParameter ? GapShares.Split.PARAMETER : GapShares.Split.TERM;
        for (Mortality source : sources) {
            List<Input> observed = new ArrayList<>(source.asRead());
            observed.removeIf(input -> !(input instanceof Input.Observed));
            for (History<Input> history : Histories.of(observed, Job.silent())) {
                if (history.members().size() > 2) {
                    histories.add(DamagedYears.of(history.map(Input::rates)).sound());
                }
            }
        }
    }

    /** At these ages, or else at the first for which both curves speak. */
    public List<Explanation> explain(Input input, Input reference, List<Double> ages, Consumer<Note> listener) {
        List<Note> notes = new ArrayList<>();
        Fitter usual = fitting.fitterFor(List.of(reference.mortality(), input.mortality()));
        // A term must mean the same in both curves, so the hump stays young.
        Fitter fitter = fitting.hump().isEmpty() ? usual.withHump(Hump.YOUNG) : usual;
        Formula own = formula(input, fitter, notes::add);
        Formula other = formula(reference, fitter, notes::add);
        int youngest = Math.max(own.firstAge(), other.firstAge());
        LifeTable table = tables.closedTable(input, notes::add);
        LifeTable standard = tables.closedTable(reference, note -> notes.add(note.withTable(reference.label())));
        boolean curvesAlone =
                input.findCurve().isPresent() && reference.findCurve().isPresent();
        List<Explanation> all = new ArrayList<>();
        for (double age : ages.isEmpty() ? List.of((double) youngest) : ages) {
            if (age < youngest) {
                throw new BadInputException("the curves start at age " + youngest + ".")
                        .withRemedy("Ask about that age or a later one", "at");
            }
            Map<String, Double> shares = GapShares.of(own.curve(), other.curve(), split, age, tables.rules());
            if (!curvesAlone) {
                findDoubt(own, other, age).ifPresent(notes::add);
            }
            double ex = table.expectation(age);
            double referenceEx = standard.expectation(age);
            if (!curvesAlone || tables.closing().law().isPresent()) {
                shares = GapShares.withResidual(shares, ex - referenceEx);
            }
            all.add(new Explanation(fitter.law(), age, ex, referenceEx, shares, List.copyOf(notes)));
        }
        notes.forEach(listener);
        return all;
    }

    private Formula formula(Input input, Fitter fitter, Consumer<Note> notes) {
        Optional<Curve> given = input.findCurve()
                .filter(curve -> fitting.findLaw().isEmpty() || curve.law().equals(fitter.law()));
        if (given.isPresent()) {
            return new Formula(given.get(), given.get());
        }
        Fit alone = fitter.fit(input.rates());
        Fit fit = histories.stream()
                .filter(history -> history.members().contains(input.rates()))
                .max(Comparator.comparingInt(history -> history.members().size()))
                .flatMap(history -> smoothed.computeIfAbsent(
                                List.of(history, fitter.law()), unused -> Attempt.of(() -> fitter.fitSmooth(history)))
                        .result())
                .flatMap(smooth -> smooth.fits().find(input.label().year().orElseThrow()))
                .orElse(alone);
        fit.remarks().forEach(note -> notes.accept(note.withTable(input.label())));
        if (fit.isSmooth()) {
            notes.accept(Note.information(
                    "smooth-terms", "the terms are those of the smooth history, which draws on every year."));
        }
        return new Formula(fit.curve(), alone.curve());
    }

    private Optional<Note> findDoubt(Formula own, Formula other, double age) {
        if (!own.curve().termNames().contains(Law.HUMP)) {
            return Optional.empty();
        }
        double hump = humpShare(own.curve(), other.curve(), age);
        double alone = humpShare(own.alone(), other.alone(), age);
        String finding = "the hump and the old-age term cannot be told apart, so trust only their sum: ";
        if (Math.abs(hump - alone) > MATERIAL) {
            return Optional.of(Note.warning(
                    "terms-not-distinct",
                    finding + "the hump's share is " + Numerals.decimals(hump, 2) + " years, but "
                            + Numerals.decimals(alone, 2) + " if each year is fitted alone."));
        }
        boolean broad = Stream.of(own, other)
                .map(Formula::curve)
                .anyMatch(curve -> curve.firstAge() <= MIDDLE_AGE
                        && curve.term(Law.HUMP, MIDDLE_AGE) > BROAD * curve.q(MIDDLE_AGE));
        return broad && Math.abs(hump) > MATERIAL
                ? Optional.of(Note.warning("terms-not-distinct", finding + "the hump reaches into middle age."))
                : Optional.empty();
    }

    private double humpShare(Curve own, Curve other, double age) {
        return GapShares.of(own, other, GapShares.Split.TERM, age, tables.rules())
                .getOrDefault(Law.HUMP, 0.0);
    }
}
