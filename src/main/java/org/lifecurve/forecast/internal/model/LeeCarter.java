package org.lifecurve.forecast.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.lifecurve.forecast.ModelTerm;
import org.lifecurve.forecast.internal.data.AgeSchedule;
import org.lifecurve.forecast.internal.data.ObservedHistory;
import org.lifecurve.forecast.internal.data.ObservedYear;
import org.lifecurve.forecast.internal.data.PopulationSet;
import org.lifecurve.forecast.internal.peers.IndexWalk;
import org.lifecurve.forecast.internal.peers.SingularFactor;
import org.lifecurve.forecast.internal.peers.Terms;
import org.lifecurve.forecast.internal.simulate.KeyedRandom;
import org.lifecurve.forecast.internal.simulate.PathRatios;
import org.lifecurve.forecast.internal.trend.TimeSeries;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;

/**
 * ln q(x, t) = a(x) + b(x)·k(t), with k from the first singular vector of the centred log rates at the fitted ages and
 * its drift from its first and last values. Other ages are regressed on the same k.
 */
public final class LeeCarter implements Forecast {

    static final int USUAL_WINDOW = 25;

    private final AgeSchedule rows;
    private final TimeSeries index;
    private final double[] jumpOff;
    private final int[] fittedRows;
    private final double[] intercepts;
    private final double[] slopes;
    private final double[] scatter;
    private final Optional<Note> noPaths;
    private final List<Note> notes = new ArrayList<>();

    public static Forecast of(ObservedHistory history, PopulationSet company, ProjectionSettings settings) {
        return new LeeCarter(history, settings, settings.startsFromObserved());
    }

    public static Forecast fromObserved(ObservedHistory history, PopulationSet company, ProjectionSettings settings) {
        return new LeeCarter(
                history,
                settings,
                settings.find(ProjectionSettings.JUMP_OFF).isEmpty() || settings.startsFromObserved());
    }

    private LeeCarter(ObservedHistory history, ProjectionSettings settings, boolean fromObserved) {
        List<ObservedYear> tables = settings.window(history.tables(), USUAL_WINDOW);
        AgeRange ages = settings.scoredAges();
        AgeSchedule last = tables.get(tables.size() - 1).schedule();
        this.noPaths =
                Forecast.findReasonForNoPaths(settings.method(), tables.size(), ObservedYear.areSparse(tables, ages));
        this.rows = usableRows(last, tables, ages);
        double[][] logs = rows.rows().stream().map(row -> logRates(tables, row)).toArray(double[][]::new);
        this.fittedRows = IntStream.range(0, logs.length)
                .filter(row -> ages.contains(rows.rows().get(row)))
                .toArray();
        double[] k = SingularFactor.of(
                        Arrays.stream(fittedRows).mapToObj(row -> logs[row]).toArray(double[][]::new))
                .k();
        this.index = new TimeSeries(
                ObservedYear.years(tables),
                Arrays.stream(k).mapToObj(value -> new double[] {value}).toList());
        this.jumpOff = new double[logs.length];
        this.intercepts = new double[logs.length];
        this.slopes = new double[logs.length];
        this.scatter = new double[logs.length];
        int end = k.length - 1;
        double usual = new Median()
                .evaluate(Arrays.stream(fittedRows)
                        .mapToDouble(
                                row -> SingularFactor.Line.through(k, logs[row]).slope())
                        .toArray());
        for (int row = 0; row < logs.length; row++) {
            SingularFactor.Line line = steadied(k, logs[row], usual);
            slopes[row] = line.slope();
            intercepts[row] = line.intercept();
            scatter[row] = line.scatter();
            jumpOff[row] = fromObserved && Double.isFinite(logs[row][end]) ? logs[row][end] : line.at(k[end]);
        }
        notes.add(Note.information(
                "method",
                "lee-carter at ages " + ages + ", from " + ObservedYear.describe(tables) + ", starting from the "
                        + (fromObserved ? "observed" : "fitted") + " rates."));
        noteWhatIsLeftOut(logs, last);
    }

    @Override
    public AgeSchedule schedule(int year) {
        double change = index.drift()[0] * (year - index.lastYear());
        return rows.with(row -> Math.exp(jumpOff[row] + slopes[row] * change));
    }

    @Override
    public List<Note> notes() {
        return List.copyOf(notes);
    }

    @Override
    public Optional<Note> findReasonForNoPaths() {
        return noPaths;
    }

    @Override
    public List<ModelTerm> terms(List<Integer> years) {
        Terms terms = new Terms().byAge("a", rows.rows(), intercepts).byAge("b", rows.rows(), slopes);
        new IndexWalk(index).addTerms(terms, 0, "k", years);
        return terms.toList();
    }

    @Override
    public Map<Integer, AgeSchedule> fitted() {
        return IntStream.range(0, index.size())
                .boxed()
                .collect(Collectors.toMap(
                        index::year,
                        t -> rows.with(row -> Math.exp(intercepts[row] + slopes[row] * index.point(t)[0]))
                                .below(rows.rows()
                                        .get(fittedRows[fittedRows.length - 1])
                                        .end())));
    }

    @Override
    public int span() {
        return index.span();
    }

    @Override
    public PathRatios ratios(int year, long seed) {
        TimeSeries.Walk walk = index.walk(1);
        int horizon = year - index.lastYear();
        double deviation = walk.deviation(0) * Math.sqrt(horizon + (double) horizon * horizon / index.span());
        return (path, from, to, ratios) -> {
            KeyedRandom chance = KeyedRandom.of(seed).part(path);
            double change =
                    deviation * chance.part(0).doubt(walk.degreesOfFreedom()) * chance.wander(horizon, index.span());
            KeyedRandom fresh = chance.part(year);
            for (int row = from; row < to; row++) {
                ratios[row] = Math.exp(slopes[row] * change + scatter[row] * fresh.normal(row));
            }
        };
    }

    private void noteWhatIsLeftOut(double[][] logs, AgeSchedule last) {
        long gaps = Arrays.stream(logs)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isNaN)
                .count();
        if (gaps > 0) {
            notes.add(Note.warning(
                            "zero-rates-left-out",
                            "rates that are 0 or missing have no logarithm and are left out (" + gaps
                                    + " of them). Leaving" + " out zeros biases Lee-Carter upward.")
                    .withRemedy("Use a method that takes them as they are", "method", "joint-trend"));
        }
        if (rows.size() < last.size()) {
            notes.add(Note.information(
                    "oldest-ages-left-out",
                    "some years have no usable rate at the oldest ages, so the projected rates stop before age "
                            + last.rows().get(rows.size()).start() + "."));
        }
    }

    /** A line through the few years that had a death can have any slope, so the more years it lacks, the nearer it keeps to the usual one. */
    private static SingularFactor.Line steadied(double[] k, double[] logs, double usual) {
        SingularFactor.Line own = SingularFactor.Line.through(k, logs);
        double[] known = IntStream.range(0, k.length)
                .filter(t -> Double.isFinite(logs[t]))
                .mapToDouble(t -> k[t])
                .toArray();
        double slope = usual + Math.pow((double) known.length / k.length, 2) * (own.slope() - usual);
        double centre = Arrays.stream(known).average().orElseThrow();
        return known.length == k.length
                ? own
                : new SingularFactor.Line(own.at(centre) - slope * centre, slope, own.scatter());
    }

    /** Every fitted row, and the older ones as far as every year has a rate for them. */
    private static AgeSchedule usableRows(AgeSchedule last, List<ObservedYear> tables, AgeRange ages) {
        if (last.rows().stream().noneMatch(ages::contains)) {
            throw new BadInputException("there are no rates at ages " + ages + ".")
                    .withRemedy("Choose other ages", "ages");
        }
        for (int row = 0; row < last.size(); row++) {
            AgeInterval interval = last.rows().get(row);
            long known = Arrays.stream(logRates(tables, interval))
                    .filter(Double::isFinite)
                    .count();
            boolean atTheEnd = interval.end() > ages.last() + 1 || (row > 0 && row == last.size() - 1);
            if (atTheEnd && known < tables.size()) {
                return last.below(Math.min(interval.start(), Math.max(ages.last() + 1, AgeSchedule.RELIABLE_BELOW)));
            }
            if (known < 2) {
                throw new BadInputException("Lee-Carter needs a rate above 0 in at least two years, but age " + interval
                                + " has " + known + ".")
                        .withRemedy("Group the ages, or use the default method", "method", "joint-trend");
            }
        }
        return last;
    }

    private static double[] logRates(List<ObservedYear> tables, AgeInterval row) {
        return tables.stream()
                .mapToDouble(table -> table.schedule().over(row))
                .map(value -> value > 0 && (value < 1 || row.isOpen()) ? Math.log(value) : Double.NaN)
                .toArray();
    }
}
