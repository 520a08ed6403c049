package org.lifecurve.forecast;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Rates;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.LifeTableRow;

/**
 * A population's future mortality, for any year up to {@value Projector#MAX_HORIZON} after its history; another year
 * throws a {@link BadInputException}. A year's results do not depend on which others are asked for. Immutable.
 *
 * <p>A {@code level} is the coverage of an interval, such as 0.8. Questions in a row about one year share a simulation.
 */
public final class Projection implements Labelled {
    private static final int FAR_LONGER = 2;

    private final History<? extends Labelled> history;
    private final Assumptions assumptions;
    private final Fits fits;
    private final Forecast forecast;
    private volatile SoftReference<@Nullable Simulation> latest = new SoftReference<>(null);

    Projection(History<? extends Labelled> history, Assumptions assumptions, Fits fits) {
        this.history = history;
        this.assumptions = assumptions;
        this.fits = fits;
        this.forecast = Forecasts.of(history, assumptions, fits);
    }

    /** The population's name and sex, with no year. */
    @Override
    public Label label() {
        return history.label();
    }

    /** The history that was projected. */
    public History<? extends Labelled> history() {
        return history;
    }

    /** The history's last year, after which the projection starts. */
    public int origin() {
        return history.lastYear();
    }

    /** The method. */
    public ProjectionMethod method() {
        return assumptions.method;
    }

    /** The law of the projected curves. */
    public Law law() {
        return fits.law();
    }

    /** The past curves that the trend went through, oldest first; none unless the method trends parameters. */
    public List<Curve> pastCurves() {
        return forecast.pastCurves().stream()
                .map(curve -> curve.withLabel(labelFor(curve.label().year().orElseThrow())))
                .toList();
    }

    /** Whether the law's parameters are what is projected. If not, {@link #curve} is fitted to the projected rates. */
    public boolean projectsParameters() {
        return forecast.curve(origin()).isPresent();
    }

    /** Whether there are intervals. If not, {@link #notes()} says why. */
    public boolean hasIntervals() {
        return assumptions.simulationCount() > 0
                && forecast.outcomes(origin() + 1).isPresent();
    }

    /** The law with its projected parameters. {@link #rates} differ from it unless the jump-off is the fitted one. */
    public Curve curve(int year) {
        checkTarget(year);
        return forecast.curve(year)
                .orElseGet(() -> fits.nearest(rates(year), forecast.judgedValues(year)))
                .withLabel(labelFor(year));
    }

    /** The projected q: by single ages to 130 from a trend in parameters, and otherwise in the last table's rows. */
    public Rates rates(int year) {
        checkTarget(year);
        return forecast.schedule(year).toRates(labelFor(year));
    }

    /** The period life table of {@link #rates}. */
    public LifeTable table(int year) {
        return LifeTable.of(rates(year), assumptions.rules);
    }

    /** The values of {@link #curve} by name, in the law's order. */
    public Map<String, ProjectedValue> parameters(int year, double level) {
        Simulation.checkLevel(level);
        double[] values = curve(year).values();
        Optional<Simulation> simulation = projectsParameters() ? simulation(year) : Optional.empty();
        Map<String, ProjectedValue> byName = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            byName.put(
                    law().parameters().get(i).name(),
                    simulation.isPresent()
                            ? simulation.get().parameter(i, values[i], level)
                            : ProjectedValue.withoutInterval(values[i]));
        }
        return Collections.unmodifiableMap(byName);
    }

    /** The q of {@link #rates}, by each row's first age. An interval is for the rate that will be observed. */
    public SortedMap<Integer, ProjectedValue> probabilities(int year, double level) {
        Simulation.checkLevel(level);
        Rates rates = rates(year);
        Schedule schedule = schedule(year);
        Optional<Simulation> spread = simulation(year);
        SortedMap<Integer, ProjectedValue> byAge = new TreeMap<>();
        rates.intervals()
                .forEach(ages -> byAge.put(
                        ages.start(),
                        ages.isOpen()
                                ? ProjectedValue.withoutInterval(1)
                                : spread.map(simulation -> simulation.probability(ages, level))
                                        .orElseGet(() -> ProjectedValue.withoutInterval(schedule.over(ages)))));
        return Collections.unmodifiableSortedMap(byAge);
    }

    /**
     * The period expectations of life of {@link #table}, by each row's first age.
     *
     * @throws BadInputException if the table cannot be closed
     */
    public SortedMap<Integer, ProjectedValue> expectations(int year, double level) {
        Simulation.checkLevel(level);
        LifeTable table = table(year);
        if (!table.isClosed()) {
            throw new BadInputException(table.notes().get(table.notes().size() - 1));
        }
        SortedMap<Integer, ProjectedValue> byAge = new TreeMap<>();
        Optional<Simulation> spread = simulation(year);
        for (LifeTableRow row : table.rows()) {
            int age = row.interval().start();
            byAge.put(
                    age,
                    spread.map(simulation -> simulation.expectation(age, level))
                            .orElseGet(() -> ProjectedValue.withoutInterval(row.ex())));
        }
        return Collections.unmodifiableSortedMap(byAge);
    }

    /** The history followed by every projected year up to this one, under one name: what a cohort lives through. */
    public History<Rates> joined(int lastYear) {
        checkTarget(lastYear);
        Stream<Rates> observed = history.members().stream()
                .map(ObservedYear::ratesOf)
                .map(assumptions.rules::probabilities)
                .map(rates -> rates.withLabel(rates.label().withTable(label().table())));
        return History.of(Stream.concat(
                        observed, IntStream.rangeClosed(origin() + 1, lastYear).mapToObj(this::rates))
                .toList());
    }

    /** How the method was applied, what it left out, and why there are no intervals if there are none. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>(forecast.notes());
        if (assumptions.simulationCount() > 0 && !hasIntervals()) {
            notes.add(
                    forecast.span() == 0
                            ? "there are no intervals, since " + method() + " estimates nothing from the history."
                            : "there are no intervals: the history is too short to estimate them. They need "
                                    + Series.FEWEST_FOR_INTERVALS + " tables in the window.");
        }
        return List.copyOf(notes);
    }

    /** A warning if this year is more than twice as far ahead as the years behind the trend are long. */
    public Optional<String> findHorizonWarning(int year) {
        checkTarget(year);
        int horizon = year - origin();
        int span = forecast.span();
        return span > 0 && horizon > FAR_LONGER * span
                ? Optional.of("the horizon of " + horizon + " years is far longer than the " + span
                        + " years of history behind the trend. Treat the later years as a scenario.")
                : Optional.empty();
    }

    /**
     * A warning if this projection and another are of opposite sexes, and in this year male mortality is below female
     * at ages where it was not at the start.
     */
    public Optional<String> findCrossingWarning(Projection other, int year) {
        checkTarget(year);
        other.checkTarget(year);
        return SexCrossing.find(this, other, year);
    }

    @Override
    public String toString() {
        return label() + ": " + method() + " from " + origin();
    }

    Schedule schedule(int year) {
        return forecast.schedule(year);
    }

    Optional<Simulation> simulate(int year) {
        return hasIntervals()
                ? Optional.of(
                        new Simulation(year, forecast, table(year), assumptions.simulationCount(), assumptions.seed))
                : Optional.empty();
    }

    private Optional<Simulation> simulation(int year) {
        Simulation known = latest.get();
        if (known != null && known.year() == year) {
            return Optional.of(known);
        }
        Optional<Simulation> fresh = simulate(year);
        latest = new SoftReference<>(fresh.orElse(null));
        return fresh;
    }

    private Label labelFor(int year) {
        return label().withYear(year);
    }

    private void checkTarget(int year) {
        if (year <= origin()) {
            throw new BadInputException("the target " + year + " is in the past: the history runs to " + origin()
                    + ". Give a later year, or cut the history short with --year.");
        }
        if ((long) year - origin() > Projector.MAX_HORIZON) {
            throw new BadInputException("the target " + year + " is " + ((long) year - origin()) + " years after "
                    + origin() + ", past the limit of " + Projector.MAX_HORIZON + " years on horizons. Give "
                    + (origin() + Projector.MAX_HORIZON) + " or earlier.");
        }
    }
}
