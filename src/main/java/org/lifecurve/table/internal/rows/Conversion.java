package org.lifecurve.table.internal.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Sex;
import org.lifecurve.table.AxRule;
import org.lifecurve.table.TableRules;

/** Finds q, m and a for every row of an input, from whichever of them it gives and the rules for ax. */
public final class Conversion {
    public static final String FORCED = "constant-force by necessity";
    public static final String NO_VALUE = "uniform by necessity";

    private static final int MOST_ITERATIONS = 100;
    private static final double SETTLED = 1e-14;
    // At a·m = 1 everybody dies. A published ax comes this close in the oldest groups.
    private static final double NEARLY_ALL = 0.999;

    private final List<AgeInterval> intervals;
    private final TableRules rules;
    private final Sex sex;
    private final boolean central;
    private final double[] observed;
    private final double[] givenAx;
    private final List<RowRates> rows = new ArrayList<>();

    private Conversion(Rates rates, TableRules rules, double scale) {
        this.intervals = rates.intervals();
        this.rules = rules;
        this.sex = rates.label().sex();
        this.central = Observations.areCentralRates(rates);
        this.observed = Observations.of(rates);
        this.givenAx = rates.values(Measure.AX);
        for (int row = 0; row < observed.length; row++) {
            // A q of 1 marks the end of the table, whatever the scale.
            observed[row] =
                    central ? scale * observed[row] : observed[row] == 1 ? 1 : Math.min(1, scale * observed[row]);
        }
    }

    /** Exposures are divided by the scale, so that they still give the rates. */
    public static List<RowRates> of(Rates rates, TableRules rules, double scale, String nameOfGivenAx) {
        Conversion conversion = new Conversion(rates, rules, scale);
        List<RowRates> rows = conversion.rows;
        for (AgeInterval interval : rates.intervals()) {
            rows.add(
                    interval.isOpen()
                            ? RowRates.open(interval.start(), scale * Observations.openRate(rates))
                            : conversion.convert(rows.size()));
        }
        conversion.iterateKeyfitz();
        double[] deaths = rates.values(Measure.DEATHS);
        double[] exposure = rates.values(Measure.EXPOSURE);
        double[] ratios = rates.varianceRatios();
        double[] statedRates = rates.values(Measure.MX);
        for (int i = 0; i < rows.size(); i++) {
            RowRates row = rows.get(i);
            // Keeping the input's last digits lets a written table read back to the same bytes.
            boolean same = Math.abs(statedRates[i] - row.m()) < SETTLED * row.m();
            row = same ? row.withRate(statedRates[i]) : row;
            row = row.rule().equals(AxRule.GIVEN.toString()) ? row.withRule(nameOfGivenAx) : row;
            rows.set(i, row.withCounts(new Counts(deaths[i], exposure[i] / scale, ratios[i], rates.weighting())));
        }
        return rows;
    }

    private AxRule ruleFor(int row) {
        return rules.axRule(intervals.get(row), !Double.isNaN(givenAx[row]));
    }

    private RowRates convert(int row) {
        AgeInterval interval = intervals.get(row);
        if (Double.isNaN(observed[row])) {
            return RowRates.unknown(interval);
        }
        AxRule rule = ruleFor(row);
        if (rule.equals(AxRule.CONSTANT_FORCE)) {
            return underConstantForce(row, rule.toString());
        }
        String name = (rule.equals(AxRule.KEYFITZ) ? AxRule.UNIFORM : rule).toString();
        if (central) {
            double given = givenAx[row];
            double infants = rows.isEmpty() ? observed[row] : infantRate(rows.get(0));
            DoubleUnaryOperator ax = m -> rule.equals(AxRule.GIVEN)
                    ? given
                    : rule.ax(interval, m, row == 0 && !interval.equals(RowRates.INFANTS) ? Double.NaN : infants, sex);
            return Double.isNaN(ax.applyAsDouble(observed[row]))
                    ? fromRate(row, m -> interval.width() / 2.0, rules.reach(AxRule.UNIFORM), NO_VALUE)
                    : fromRate(row, ax, rules.reach(rule), name);
        }
        // Most rules state a in terms of m, which itself depends on a when the input is q.
        RowRates result = withAx(row, interval.width() / 2.0, NO_VALUE);
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            double a =
                    rule.equals(AxRule.GIVEN) ? givenAx[row] : rule.ax(interval, result.m(), infantRate(result), sex);
            if (Double.isNaN(a)) {
                return result;
            }
            boolean settled = Math.abs(a - result.a()) < SETTLED;
            result = withAx(row, a, name);
            if (settled || result.rule().equals(FORCED)) {
                break;
            }
        }
        return result;
    }

    private double infantRate(RowRates current) {
        RowRates first = rows.isEmpty() ? current : rows.get(0);
        return first.interval().equals(RowRates.INFANTS) ? first.m() : Double.NaN;
    }

    /**
     * Follows a rule for ax as far as n·m = {@code reach}, or until it would leave nobody, and then gives
     * way to a constant force, so that q rises with m throughout and never comes to 1.
     */
    private RowRates fromRate(int row, DoubleUnaryOperator ax, double reach, String rule) {
        AgeInterval interval = intervals.get(row);
        int n = interval.width();
        double m = observed[row];
        double limit = Math.min(m, reach / n);
        double a = ax.applyAsDouble(limit);
        if (!(a >= 0 && a <= n)) {
            return underConstantForce(row, FORCED);
        }
        limit = Math.min(limit, NEARLY_ALL / a);
        RowRates ruled = RowRates.fromRate(interval, limit, a, rule);
        if (limit == m) {
            return ruled;
        }
        double extra = -Math.log1p(-ruled.q()) - n * limit;
        // What the rule adds to a constant force fades by twice the limit, unless q would have to fall for that.
        double p = Math.exp(-n * m - extra * (extra < n * limit ? Math.max(0, 2 - m / limit) : 1));
        return new RowRates(interval, 1 - p, m, 1 / m - n * p / (1 - p), FORCED, Counts.UNKNOWN);
    }

    private RowRates withAx(int row, double a, String rule) {
        if (central) {
            return fromRate(row, m -> a, rules.reach(rule.equals(NO_VALUE) ? AxRule.UNIFORM : AxRule.GIVEN), rule);
        }
        boolean possible = a >= 0 && a <= intervals.get(row).width() && (a > 0 || observed[row] < 1);
        return possible
                ? RowRates.fromProbability(intervals.get(row), observed[row], a, rule)
                : underConstantForce(row, FORCED);
    }

    private RowRates underConstantForce(int row, String rule) {
        AgeInterval interval = intervals.get(row);
        double value = observed[row];
        int n = interval.width();
        if (central) {
            return RowRates.underConstantForce(interval, value, rule);
        }
        return value == 1
                ? RowRates.fromProbability(interval, 1, n / 2.0, NO_VALUE)
                : RowRates.fromProbability(
                        interval, value, RowRates.axUnderConstantForce(n, -Math.log1p(-value) / n), rule);
    }

    private void iterateKeyfitz() {
        double change = rules.usesKeyfitz() ? 1 : 0;
        for (int i = 0; i < MOST_ITERATIONS && change > SETTLED; i++) {
            change = 0;
            for (int row = 1; row < rows.size() - 1; row++) {
                if (hasEvenNeighbours(row)) {
                    RowRates next = keyfitz(row);
                    change = Math.max(change, Math.abs(next.a() - rows.get(row).a()));
                    rows.set(row, next);
                }
            }
        }
    }

    private boolean hasEvenNeighbours(int row) {
        int n = intervals.get(row).width();
        return intervals.get(row - 1).start() > 0
                && rows.subList(row - 1, row + 2).stream()
                        .allMatch(near -> near.isKnown() && near.interval().width() == n);
    }

    private RowRates keyfitz(int row) {
        int n = intervals.get(row).width();
        double before = rows.get(row - 1).q();
        double within = (1 - before) * rows.get(row).q();
        double after = (1 - before - within) * rows.get(row + 1).q();
        double a = n / 2.0 + n / 24.0 * (after - before) / within;
        return a > 0 && a < n ? withAx(row, a, AxRule.KEYFITZ.toString()) : withAx(row, n / 2.0, NO_VALUE);
    }

    /** A curve as the rows of a table. A force of mortality gives its own ax, unless a rule has been chosen. */
    public static List<RowRates> of(Curve curve, TableRules rules) {
        Rates rates = curve.rates();
        return ExactForce.find(curve, rules.scale(), 0)
                .map(force -> of(integrated(rates, force), rules, 1, "exact"))
                .orElseGet(() -> of(rates, rules, rules.scale(), AxRule.GIVEN.toString()));
    }

    private static Rates integrated(Rates rates, ExactForce force) {
        List<AgeInterval> ages = rates.intervals();
        double[] q = new double[ages.size()];
        double[] a = new double[ages.size()];
        for (int row = 0; row < q.length; row++) {
            int age = ages.get(row).start();
            if (ages.get(row).isOpen()) {
                double years = force.years(age, Double.POSITIVE_INFINITY);
                q[row] = 1;
                a[row] = Double.isFinite(years) ? years : Double.NaN;
            } else {
                q[row] = row == q.length - 1 && rates.values(Measure.QX)[row] == 1
                        ? 1
                        : -Math.expm1(-force.hazard(age, age + 1));
                a[row] = Math.min(1, Math.max(0, force.ax(age, q[row])));
            }
        }
        return Rates.builder(rates.label(), ages)
                .column(Measure.QX, q)
                .column(Measure.AX, a)
                .build();
    }
}
