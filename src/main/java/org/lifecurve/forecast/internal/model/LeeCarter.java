package org.lifecurve.forecast.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.lifecurve.forecast.ModelTerm;
import org.lifecurve.forecast.internal.data.AgeSchedule;
import org.lifecurve.forecast.internal.data.ObservedHistory;
import org.lifecurve.forecast.internal.data.ObservedYear;
import org.lifecurve.forecast.internal.data.TrendWindow;
import org.lifecurve.forecast.internal.peers.IndexWalk;
import org.lifecurve.forecast.internal.peers.SingularFactor;
import org.lifecurve.forecast.internal.peers.Terms;
import org.lifecurve.forecast.internal.simulate.Chance;
import org.lifecurve.forecast.internal.simulate.SimulatedOutcome;
import org.lifecurve.forecast.internal.trend.TimeSeries;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Setting;

/**
 * ln q(x, t) = a(x) + b(x)·k(t), with k from the first singular vector of the centred log rates at the fitted ages and
 * its drift from its first and last values. Other ages are regressed on the same k.
 */
final class LeeCarter implements Forecast {

    private final AgeSchedule rows;
    private final TimeSeries index;
    private final double[] jumpOff;
    private final int[] fittedRows;
    private final double[] intercepts;
    private final double[] slopes;
    private final double[] scatter;
    private final Optional<Note> noPaths;
    private final List<Note> notes = new ArrayList<>();

    LeeCarter(ObservedHistory history, ProjectionSettings settings) {
        List<ObservedYear> tables = TrendWindow.of(history.tables(), settings.windowLength());
        AgeRange ages = settings.fits(history).askedAges();
        boolean fromObserved = settings.startsFromObserved();
        AgeSchedule last = tables.get(tables.size() - 1).schedule();
        this.noPaths = Optional.of(settings.method)
                .filter(method -> ObservedYear.areSparse(tables, ages))
                .map(Models::tooSparseForPaths);
        this.rows = usableRows(last, tables, ages);
        double[][] logs = rows.rows().stream().map(row -> logRates(tables, row)).toArray(double[][]::new);
        double[] k = SingularFactor.index(IntStream.range(0, logs.length)
                .filter(row -> ages.contains(rows.rows().get(row)))
                .mapToObj(row -> logs[row])
                .toArray(double[][]::new));
        this.index = new TimeSeries(
                ObservedYear.years(tables),
                Arrays.stream(k).mapToObj(value -> new double[] {value}).toList());
        this.jumpOff = new double[logs.length];
        this.fittedRows = IntStream.range(0, logs.length)
                .filter(row -> ages.contains(rows.rows().get(row)))
                .toArray();
        this.intercepts = new double[logs.length];
        this.slopes = new double[logs.length];
        this.scatter = new double[logs.length];
        int end = k.length - 1;
        for (int row = 0; row < logs.length; row++) {
            SingularFactor.Line line = SingularFactor.Line.through(k, logs[row]);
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
    public boolean drawsYearsApart() {
        return true;
    }

    @Override
    public Optional<Note> findReasonForNoPaths() {
        return noPaths;
    }

    /** Scaled so that b sums to 1 over the fitted ages, and k to 0. */
    @Override
    public List<ModelTerm> terms(List<Integer> years) {
        double total = Arrays.stream(fittedRows).mapToDouble(row -> slopes[row]).sum();
        double scale = total == 0 ? 1 : total;
        double mean = IntStream.range(0, index.size())
                .mapToDouble(t -> index.point(t)[0])
                .average()
                .orElseThrow();
        Terms terms = new Terms()
                .byAge("a", rows.rows(), MathArrays.ebeAdd(intercepts, MathArrays.scale(mean, slopes)))
                .byAge("b", rows.rows(), MathArrays.scale(1 / scale, slopes));
        new IndexWalk(new TimeSeries(
                        IntStream.range(0, index.size()).map(index::year).toArray(),
                        IntStream.range(0, index.size())
                                .mapToObj(t -> new double[] {(index.point(t)[0] - mean) * scale})
                                .toList()))
                .addTerms(terms, 0, "k", years);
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
    public Optional<Function<Chance, SimulatedOutcome>> outcomes(int year) {
        if (noPaths.isPresent() || index.size() < TimeSeries.FEWEST_FOR_INTERVALS) {
            return Optional.empty();
        }
        TimeSeries.Walk walk = index.walk(1);
        int horizon = year - index.lastYear();
        double deviation = walk.deviation(0) * Math.sqrt(horizon + (double) horizon * horizon / index.span());
        return Optional.of(chance -> {
            double change = deviation * walk.doubt(chance.part(0).lasting()) * chance.wander(horizon, index.span());
            RandomGenerator random = chance.fresh(year);
            double[] ratios = new double[slopes.length];
            Arrays.setAll(ratios, row -> Math.exp(slopes[row] * change + scatter[row] * random.nextGaussian()));
            return SimulatedOutcome.ofRates(row -> ratios[row]);
        });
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
                    .withRemedy("Use a method that takes them as they are", Setting.METHOD, "level-trend"));
        }
        if (rows.size() < last.size()) {
            notes.add(Note.information(
                    "oldest-ages-left-out",
                    "some years have no usable rate at the oldest ages, so the projected rates stop before age "
                            + last.rows().get(rows.size()).start() + "."));
        }
    }

    /** Every fitted row, and the older ones as far as every year has a rate for them. */
    private static AgeSchedule usableRows(AgeSchedule last, List<ObservedYear> tables, AgeRange ages) {
        if (last.rows().stream().noneMatch(ages::contains)) {
            throw new BadInputException("there are no rates at ages " + ages + ".")
                    .withRemedy("Choose other ages", Setting.AGES);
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
                        .withRemedy("Group the ages, or use level-trend", Setting.METHOD, "level-trend");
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
