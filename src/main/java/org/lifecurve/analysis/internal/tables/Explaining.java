package org.lifecurve.analysis.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.lifecurve.analysis.internal.fitting.Fitting;
import org.lifecurve.analysis.internal.input.Input;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.FitChoices;
import org.lifecurve.fit.Fitter;
import org.lifecurve.fit.Hump;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Setting;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.internal.GapShares;

/** Splits the gap in ex between an input and a reference among a law's terms or parameters. Rates are fitted first. */
public record Explaining(FitChoices fitting, TableRequest tables, GapShares.Split split) {
    /** The shares at one age, which sum to the gap. */
    public record Explanation(Law law, double age, double ex, double referenceEx, Map<String, Double> shares) {}

    /** At these ages, or else at the first for which both curves speak. */
    public List<Explanation> explain(Input input, Input reference, List<Double> ages, Consumer<Note> notes) {
        Law law = fitting.findLaw()
                .or(() -> input.findCurve().or(reference::findCurve).map(Curve::law))
                .orElseGet(() -> Fitting.spansWholeLife(input.rates()) && Fitting.spansWholeLife(reference.rates())
                        ? Laws.HELIGMAN_POLLARD_BEND
                        : Laws.GOMPERTZ);
        Formula own = formula(input, law, notes);
        Formula other = formula(reference, law, notes);
        int youngest = Math.max(own.firstAge(), other.firstAge());
        LifeTable table = Tabulating.closedTable(input, tables, notes);
        LifeTable standard =
                Tabulating.closedTable(reference, tables, note -> notes.accept(note.withTable(reference.label())));
        boolean curvesAlone = input.findCurve().isPresent()
                && reference.findCurve().isPresent()
                && tables.closing().law().isEmpty();
        List<Explanation> all = new ArrayList<>();
        for (double age : ages.isEmpty() ? List.of((double) youngest) : ages) {
            if (age < youngest) {
                throw new BadInputException("the curves start at age " + youngest + ".")
                        .withRemedy("Ask about that age or a later one", Setting.AT);
            }
            Map<String, Double> shares = GapShares.of(own.curve(), other.curve(), split, age, tables.rules());
            double gap = table.expectation(age) - standard.expectation(age);
            all.add(new Explanation(
                    law,
                    age,
                    table.expectation(age),
                    standard.expectation(age),
                    curvesAlone ? shares : GapShares.withResidual(shares, gap)));
        }
        return all;
    }

    private record Formula(Curve curve, int firstAge) {}

    private Formula formula(Input input, Law law, Consumer<Note> notes) {
        Optional<Curve> given = input.findCurve()
                .filter(curve -> fitting.findLaw().isEmpty() || curve.law().equals(law));
        if (given.isPresent()) {
            return new Formula(given.get(), law.defaultAges().first());
        }
        // A term must mean the same in both curves, so the hump stays young.
        Fitter fitter = fitting.hump().isEmpty() ? fitting.fitter(law).withHump(Hump.YOUNG) : fitting.fitter(law);
        Fit fit = fitter.fit(input.rates());
        fit.remarks().forEach(note -> notes.accept(note.withTable(input.label())));
        return new Formula(fit.curve(), fit.ages().first());
    }
}
