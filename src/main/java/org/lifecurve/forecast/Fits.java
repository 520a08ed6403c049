package org.lifecurve.forecast;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Fitter;
import org.lifecurve.fit.Hump;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.law.Parameter;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Rates;
import org.lifecurve.table.TableRules;

/** The curves that a projection starts from: those that were given, or fits whose hump is young. */
final class Fits {
    private final Fitter fitter;
    private final TableRules rules;
    private final Memory memory;

    /** A curve, and the ages that it stands for. */
    record Anchor(Curve curve, AgeRange ages) {}

    /** What is known of each table alone, by year, which the origins of one backtest can share. */
    static final class Memory {
        private final Map<Integer, ObservedYear> tables = new ConcurrentHashMap<>();
        private final Map<List<Object>, Anchor> fits = new ConcurrentHashMap<>();
    }

    Fits(Fitter fitter, TableRules rules, Memory memory) {
        this.fitter = fitter.withHump(Hump.YOUNG).withRules(rules);
        this.rules = rules;
        this.memory = memory;
    }

    ObservedYear observed(Labelled member) {
        return memory.tables.computeIfAbsent(
                member.label().year().orElseThrow(), year -> ObservedYear.of(member, rules));
    }

    Law law() {
        return fitter.law();
    }

    AgeRange askedAges() {
        return fitter.ages().orElse(Assumptions.USUAL_AGES);
    }

    Coordinates coordinates() {
        List<String> names = law().parameters().stream().map(Parameter::name).toList();
        return new Coordinates(
                law(),
                names.stream().mapToDouble(fitter::lower).toArray(),
                names.stream().mapToDouble(fitter::upper).toArray());
    }

    /** The table's own curve, if it has one that can be used as it is. */
    Optional<Curve> given(ObservedYear table) {
        return ObservedYear.curveOf(table.member()).filter(curve -> curve.law().equals(law()) && hasYoungHump(curve));
    }

    Anchor of(ObservedYear table) {
        AgeRange ages =
                table.member() instanceof Fit fit ? fit.ages() : fitter.ages().orElse(law().defaultAges());
        return given(table)
                .map(curve -> new Anchor(curve, ages))
                .orElseGet(
                        () -> memory.fits.computeIfAbsent(List.of(law(), table.year()), key -> fitted(table.rates())));
    }

    /** The last few years, whose joint fit is steadier than the last one's own; more if deaths are scarce. */
    List<ObservedYear> recent(List<ObservedYear> tables) {
        ObservedYear last = tables.get(tables.size() - 1);
        if (given(last).isPresent()) {
            return List.of(last);
        }
        int first = Window.startOfRecent(ObservedYear.years(tables), LackOfFit.RECENT_YEARS);
        while (first > 0 && PooledYears.lackDeaths(tables.subList(first, tables.size()), askedAges())) {
            first--;
        }
        return tables.subList(first, tables.size());
    }

    Anchor ofPooled(List<ObservedYear> tables) {
        return tables.size() == 1 ? of(tables.get(0)) : fitted(PooledYears.of(tables));
    }

    /** The curve nearest to projected rates, by S² since they have no deaths, with these parameters kept. */
    Curve nearest(Rates projected, Map<String, Double> kept) {
        Fitter nearest = fitter.withLoss(Fitter.of(law()).loss());
        for (Map.Entry<String, Double> value : kept.entrySet()) {
            nearest = nearest.withFixed(value.getKey(), value.getValue());
        }
        try {
            return nearest.fit(projected).curve();
        } catch (BadInputException e) {
            throw new BadInputException(
                    "the projected rates have no parameters to show, so give --show rates or --show expectations. "
                            + law().name() + " cannot be fitted to them: " + e.getMessage(),
                    e);
        }
    }

    private Anchor fitted(Rates rates) {
        try {
            Fit fit = fitter.fit(rates);
            return new Anchor(fit.curve(), fit.ages());
        } catch (BadInputException e) {
            throw new BadInputException(
                    "the table for " + rates.label().year().orElseThrow() + " cannot be fitted: " + e.getMessage(), e);
        }
    }

    private static boolean hasYoungHump(Curve curve) {
        List<Parameter> parameters = curve.law().parameters();
        return IntStream.range(0, parameters.size())
                .noneMatch(
                        i -> parameters.get(i).role() == Parameter.Role.HUMP_AGE && curve.values()[i] > Hump.OLD_AGE);
    }
}
