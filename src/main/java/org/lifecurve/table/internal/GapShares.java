package org.lifecurve.table.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Rates;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.TableRules;

/**
 * Splits a gap in the expectation of life between two curves of one law. A share is a Shapley value: the mean, over
 * every order of swapping the parts, of the step that its own swap makes. So the shares sum to the gap.
 */
public final class GapShares {
    /** The name of what the curves miss of the gap between the tables that they were fitted to. */
    public static final String RESIDUAL = "residual";

    /** Each part doubles the life tables needed. */
    private static final int MOST_PARTS = 14;

    /** What a gap is split among. */
    public enum Split {
        TERM,
        PARAMETER;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private GapShares() {}

    /** The years by which each part of this curve raises ex above the reference's, in the law's order. */
    public static Map<String, Double> of(Curve curve, Curve reference, Split split, double age, TableRules rules) {
        if (!curve.law().equals(reference.law())) {
            throw new BadInputException("a gap is split between two curves of one law, and these are of "
                    + curve.law().title() + " and " + reference.law().title() + ". Fit both tables by the same law.");
        }
        List<String> owners = curve.law().parameters().stream()
                .map(parameter ->
                        split == Split.TERM && !parameter.term().isEmpty() ? parameter.term() : parameter.name())
                .toList();
        List<String> parts = owners.stream().distinct().toList();
        if (parts.size() > MOST_PARTS) {
            throw new BadInputException("a gap can be split among at most " + MOST_PARTS + " parts, and this law has "
                    + parts.size() + ". Use a simpler law.");
        }
        double[] ex = new double[1 << parts.size()];
        Arrays.setAll(ex, swapped -> {
            double[] values = reference.values();
            for (int i = 0; i < values.length; i++) {
                if ((swapped >> parts.indexOf(owners.get(i)) & 1) == 1) {
                    values[i] = curve.values()[i];
                }
            }
            return LifeTable.of(Curve.of(curve.law(), values).withLabel(curve.label()), rules)
                    .expectation(age);
        });
        Map<String, Double> shares = new LinkedHashMap<>();
        for (int part = 0; part < parts.size(); part++) {
            double share = 0;
            for (int before = 0; before < ex.length; before++) {
                if ((before >> part & 1) == 0) {
                    double orders =
                            CombinatoricsUtils.binomialCoefficientDouble(parts.size() - 1, Integer.bitCount(before));
                    share += (ex[before | 1 << part] - ex[before]) / (parts.size() * orders);
                }
            }
            shares.put(parts.get(part), share);
        }
        return shares;
    }

    /** The same shares, and one more for the rest of this gap. */
    public static Map<String, Double> withResidual(Map<String, Double> shares, double gap) {
        Map<String, Double> all = new LinkedHashMap<>(shares);
        double explained =
                shares.values().stream().mapToDouble(Double::doubleValue).sum();
        all.put(RESIDUAL, gap - explained);
        return all;
    }

    /**
     * Each term's total since the first year, at every year of a history, adding up the splits between neighbours.
     *
     * @param actual the tables that the curves were fitted to, in the same order, or none. With them there is a residual.
     */
    public static Map<String, double[]> running(List<Curve> curves, List<Rates> actual, double age, TableRules rules) {
        if (curves.size() < 2) {
            throw new BadInputException("a change needs two years or more, and there is one. Give a history.");
        }
        double[] ex = actual.stream()
                .mapToDouble(rates -> LifeTable.of(rates, rules).expectation(age))
                .toArray();
        Map<String, double[]> totals = new LinkedHashMap<>();
        for (int year = 1; year < curves.size(); year++) {
            Map<String, Double> step = of(curves.get(year), curves.get(year - 1), Split.TERM, age, rules);
            for (Map.Entry<String, Double> share :
                    (actual.isEmpty() ? step : withResidual(step, ex[year] - ex[year - 1])).entrySet()) {
                double[] total = totals.computeIfAbsent(share.getKey(), unused -> new double[curves.size()]);
                total[year] = total[year - 1] + share.getValue();
            }
        }
        return totals;
    }
}
