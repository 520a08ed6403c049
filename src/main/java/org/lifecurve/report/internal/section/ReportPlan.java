package org.lifecurve.report.internal.section;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.lifecurve.Input;
import org.lifecurve.fit.Fitter;
import org.lifecurve.forecast.Projector;
import org.lifecurve.internal.operation.Fitting;
import org.lifecurve.law.Law;
import org.lifecurve.law.Laws;
import org.lifecurve.table.TableRules;

/**
 * How to report on a user's tables.
 *
 * @param laws the leading one first; none for those that suit each table
 * @param methodChosen whether the projector has a method or choices of one, so that no other should lead
 * @param command the one that makes the report again, with the files that it reads
 */
public record ReportPlan(
        List<Law> laws,
        Function<Law, Fitter> fitters,
        TableRules rules,
        Projector projector,
        boolean methodChosen,
        IntFunction<List<Integer>> targets,
        double level,
        ValuationBasis basis,
        String command,
        List<Path> files) {
    private static final List<Law> ADULT = List.of(Laws.GOMPERTZ, Laws.MAKEHAM, Laws.KANNISTO);

    /** The fitters for each table. Tables share them, since each keeps a large grid of starting humps. */
    Function<Input, List<Fitter>> sharedFitters() {
        Map<Law, Fitter> made = new ConcurrentHashMap<>();
        return input -> (laws.isEmpty()
                        ? Fitting.spansWholeLife(input.rates()) ? ReportedTable.WHOLE_LIFE : ADULT
                        : laws)
                .stream().map(law -> made.computeIfAbsent(law, this::fitter)).toList();
    }

    Fitter fitter(Law law) {
        return fitters.apply(law).withRules(rules);
    }

    Projector fullProjector() {
        return (laws.isEmpty() ? projector : projector.withFitter(fitter(laws.get(0)))).withRules(rules);
    }
}
