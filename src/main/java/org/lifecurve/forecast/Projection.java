package org.lifecurve.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifecurve.forecast.internal.data.AgeSchedule;
import org.lifecurve.forecast.internal.data.ObservedHistory;
import org.lifecurve.forecast.internal.data.PopulationSet;
import org.lifecurve.forecast.internal.data.SexPair;
import org.lifecurve.forecast.internal.model.Forecast;
import org.lifecurve.forecast.internal.model.ForecastPaths;
import org.lifecurve.forecast.internal.model.Improvements;
import org.lifecurve.forecast.internal.model.Judgment;
import org.lifecurve.forecast.internal.model.ProjectionSettings;
import org.lifecurve.forecast.internal.simulate.SimulatedColumns;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.ImprovementScale;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Remarked;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.table.Cohort;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.LifeTableRow;

/**
 * A population's future mortality, for any year up to {@value Projector#MAX_HORIZON} after its history; another year
 * throws a {@link BadInputException}. A year's results do not depend on which others are asked for. Immutable.
 *
 * <p>A {@code level} is the coverage of an interval, such as 0.8.  All limits come from one set of paths, so a quantity has the same interval however it is asked for.
 */
public final class Projection implements Labelled, Remarked {
    /** A trend says little of a time more than twice as far ahead as its history is long. */
    private static final int FAR_LONGER = 2;

    /** Parameters that are fitted to projected rates may miss their expectation of life by this much, in silence. */
    private static final double NEAR_ENOUGH = 0.05;

    private final ObservedHistory history;
    private final PopulationSet company;
    private final Projector projector;
    private final ProjectionSettings settings;
    private final Forecast model;
    private final Judgment judgment;
    private final Forecast forecast;
    private final ForecastPaths paths;

    Projection(ObservedHistory history, PopulationSet company, Projector projector, Forecast model) {
        this.history = history;
        this.company = company;
        this.projector = projector;
        this.settings = projector.settings();
        this.model = model;
        this.judgment = Judgment.of(settings, projector.method().trendsParameters(), history.origin());
        judgment.target().ifPresent(target -> checkTarget(target.year()));
        this.forecast = model.judged(judgment);
        this.paths = new ForecastPaths(forecast, history.origin(), settings.seed());
    }

    /** The population's name and sex, with no year. */
    @Override
    public Label label() {
        return history.label();
    }

    /** The history that was projected. */
    public History<? extends Labelled> history() {
        return history.source();
    }

    /** The history's last year, after which the projection starts. */
    public int origin() {
        return history.origin();
    }

    /** The method. */
    public ProjectionMethod method() {
        return projector.method();
    }

    /** The law of the projected curves. */
    public Law law() {
        return settings.fits(history, company).law();
    }

    /** The past curves that the trend went through, oldest first; none unless the method trends parameters. */
    public List<Curve> pastCurves() {
        return model.pastCurves().stream()
                .map(curve -> curve.withLabel(labelFor(curve.label().year().orElseThrow())))
                .toList();
    }

    /** Whether the law's parameters are what is projected. If not, {@link #curve} is fitted to the projected rates. */
    public boolean projectsParameters() {
        return forecast.curve(origin()).isPresent();
    }

    /** The share by which a shock's passing excess raised mortality in the {@link #origin()}, such as 0.04; empty if the method sees none. */
    public OptionalDouble excess() {
        return model.excess();
    }

    /** For whoever is shown this year's parameters: a warning if they were only fitted to the projected rates, and miss their expectation of life. */
    public Optional<Note> findParameterGap(int year) {
        checkTarget(year);
        if (projectsParameters()) {
            return Optional.empty();
        }
        LifeTable whole = table(year);
        LifeTable alone = LifeTable.of(curve(year), settings.rules());
        int age = Math.max(Math.max(whole.firstAge(), alone.firstAge()), BacktestCase.PENSION_AGE);
        boolean apart = Stream.of(whole, alone).allMatch(table -> table.isClosed() && table.reaches(age))
                && Math.abs(alone.expectation(age) - whole.expectation(age)) > NEAR_ENOUGH;
        if (!apart) {
            return Optional.empty();
        }
        String text = "these parameters are fitted to the projected rates, and give an e" + age + " of "
                + Numerals.decimals(alone.expectation(age), 2) + " in " + year
                + ", where the rates give " + Numerals.decimals(whole.expectation(age), 2) + ".";
        return Optional.of(Note.warning("parameters-not-forecast", text).withRemedy("Take the rates", "show", "rates"));
    }

    /** Whether there are intervals. If not, {@link #remarks()} says why. */
    public boolean hasIntervals() {
        return settings.simulations() > 0 && forecast.findReasonForNoPaths().isEmpty();
    }

    /** The law with its projected parameters, or else with those that come nearest to the projected rates. */
    public Curve curve(int year) {
        checkTarget(year);
        return forecast.curve(year)
                .orElseGet(() -> settings.fits(history, company).nearest(rates(year), judgedValues(year)))
                .withLabel(labelFor(year));
    }

    /** The projected q: by single ages to 130 from a trend in parameters, and otherwise in the last table's rows. */
    public Rates rates(int year) {
        checkTarget(year);
        return forecast.schedule(year).toRates(labelFor(year));
    }

    /** The period life table of {@link #rates}. */
    public LifeTable table(int year) {
        return LifeTable.of(rates(year), settings.rules());
    }

    /** Those born in a year, followed through the history and as far into the projection as they live. */
    public Cohort cohort(int born) {
        return Cohort.of(joined(lastYearOf(born)), born);
    }

    /** The year to which the projection must run for those born in this one. */
    public int lastYearOf(int born) {
        return (int) Math.max(origin() + 1L, Math.min((long) born + Curve.LAST_AGE, origin() + Projector.MAX_HORIZON));
    }

    /** The values of {@link #curve} by name, in the law's order. */
    public Map<String, ProjectedValue> parameters(int year, double level) {
        Curve curve = curve(year);
        List<ProjectedValue> values =
                limits(curve.values(), level, projectsParameters(), () -> forecast.parameters(year, settings.seed()));
        Map<String, ProjectedValue> byName = new LinkedHashMap<>();
        values.forEach(
                value -> byName.put(curve.law().parameters().get(byName.size()).name(), value));
        return Collections.unmodifiableMap(byName);
    }

    /** The q of {@link #rates}, by each row's first age. An interval is for the rate that will be observed. */
    public SortedMap<Integer, ProjectedValue> probabilities(int year, double level) {
        List<AgeInterval> rows = rates(year).intervals();
        List<AgeInterval> closed = rows.stream().filter(ages -> !ages.isOpen()).toList();
        return byAge(
                rows,
                Stream.concat(probabilities(year, closed, level).stream(), Stream.of(ProjectedValue.withoutLimits(1)))
                        .toList());
    }

    /**
     * The period expectations of life of {@link #table}, by each row's first age.
     *
     * @throws BadInputException if the table cannot be closed
     */
    public SortedMap<Integer, ProjectedValue> expectations(int year, double level) {
        return expectations(table(year), level);
    }

    /** The same for the table of a projected year or of a {@link #cohort}, under any rules. */
    public SortedMap<Integer, ProjectedValue> expectations(LifeTable table, double level) {
        if (!table.isClosed()) {
            throw BadInputException.of(table.findStopNote().orElseThrow());
        }
        return byAge(
                table.intervals(),
                limits(
                        table.rows().stream().mapToDouble(LifeTableRow::ex).toArray(),
                        level,
                        true,
                        () -> paths.expectations(table)));
    }

    /** The fitted model's own terms, such as Lee-Carter's a, b and k, with its indices in these projected years. A law's are its past parameters.
     *
     * @throws BadInputException if the method fits nothing
     */
    public List<ModelTerm> terms(List<Integer> years) {
        checkFitted();
        years.forEach(this::checkTarget);
        return model.terms(years);
    }

    /** The model's rates in the years that it was fitted to, which its residuals are measured from.
     *
     * @throws BadInputException if the method fits nothing
     */
    public History<Rates> fittedRates() {
        checkFitted();
        return History.of(model.fitted().entrySet().stream()
                .map(year -> year.getValue().toRates(labelFor(year.getKey())))
                .toList());
    }

    /** The number of simulated paths; 0 unless it {@link #hasIntervals()}. */
    public int pathCount() {
        return hasIntervals() ? settings.simulations() : 0;
    }

    /** This year's rates on each path, by its number from 0. The same number is the same path in every year, and for both sexes.
     *
     * @throws BadInputException unless it {@link #hasIntervals()}
     */
    public IntFunction<Rates> paths(int year) {
        return pathsOf(year).rates(labelFor(year));
    }

    /** The q of those {@link #paths(int) paths} in the row that holds one age, or the nearest, which is quicker to draw. */
    public IntToDoubleFunction paths(int year, int age) {
        AgeSchedule central = schedule(year);
        IntFunction<double[]> q =
                pathsOf(year).probabilities(year, List.of(central.rows().get(central.rowAt(age))));
        return path -> q.apply(path)[0];
    }

    /**
     * Any measures of a period or a cohort, with their limits from the paths.
     *
     * @param central the {@link #table} of a year, or that of a {@link #cohort}
     * @param measures works out the values from a table, in several threads at once; NaN on any path leaves a value without limits
     */
    public List<ProjectedValue> limits(LifeTable central, double level, Function<LifeTable, double[]> measures) {
        return limits(central, Optional.empty(), central, level, (own, unused) -> measures.apply(own));
    }

    /** The same from the {@link #rates} of a year, or of a cohort. */
    public List<ProjectedValue> limits(Rates central, double level, Function<Rates, double[]> measures) {
        return limits(
                LifeTable.of(central, settings.rules()), level, (LifeTable table) -> measures.apply(table.rates()));
    }

    /** The same for measures of two lives, each on the same path of its own projection. A life with no paths keeps its central table. */
    public List<ProjectedValue> limits(
            LifeTable central,
            Optional<Projection> other,
            LifeTable otherCentral,
            double level,
            BiFunction<LifeTable, LifeTable, double[]> measures) {
        return limits(measures.apply(central, otherCentral), level, true, () -> {
            IntFunction<LifeTable> own = paths.tables(central);
            IntFunction<LifeTable> second = other.filter(Projection::hasIntervals)
                    .map(one -> one.paths.tables(otherCentral))
                    .orElse(path -> otherCentral);
            return path -> measures.apply(own.apply(path), second.apply(path));
        });
    }

    /** The yearly fall in q at each age, in every projected year up to this one. */
    public ImprovementScale improvement(int lastYear) {
        checkTarget(lastYear);
        return Improvements.of(forecast, label(), origin(), lastYear);
    }

    /** The same fitted model under another projector's held and set parameters, long-term rate, target, simulations and seed. Nothing is fitted again, and its other choices are ignored. */
    public Projection withJudgmentOf(Projector other) {
        return new Projection(history, company, projector.withJudgmentOf(other), model);
    }

    /** What the projection assumes, as sentences for a caption: its method and years, its pace, any judgment, and its paths. */
    public List<String> assumptions() {
        return Stream.concat(
                        remarks().stream().map(Note::text),
                        hasIntervals()
                                ? Stream.of("limits come from " + Numerals.count(pathCount(), "simulation")
                                        + " with seed " + settings.seed() + ".")
                                : Stream.empty())
                .map(text -> text.startsWith(method().toString())
                        ? "The method is " + text
                        : Character.toUpperCase(text.charAt(0)) + text.substring(1))
                .toList();
    }

    /** The history followed by every projected year up to this one, under one name: what a cohort lives through. */
    public History<Rates> joined(int lastYear) {
        checkTarget(lastYear);
        Stream<Rates> observed = history.given().members().stream()
                .map(member -> Input.of(member).observedOrOwn())
                .map(settings.rules()::probabilities)
                .map(rates -> rates.withLabel(rates.label().withTable(label().table())));
        return History.of(Stream.concat(
                        observed, IntStream.rangeClosed(origin() + 1, lastYear).mapToObj(this::rates))
                .toList());
    }

    /** How the method was applied, what it left out, and why there are no intervals if there are none. */
    @Override
    public List<Note> remarks() {
        return Stream.of(
                        history.notes(),
                        forecast.notes(),
                        judgment.notes(),
                        model.findReasonForNoPaths().filter(any -> settings.simulations() > 0).stream()
                                .toList())
                .flatMap(List::stream)
                .toList();
    }

    /** The {@link #remarks()}, and the warnings that depend on how far the projection is taken. */
    public List<Note> remarks(int lastYear) {
        return Stream.of(
                        remarks().stream(),
                        findFarHorizon(lastYear).stream(),
                        HistoryBreak.upTo(lastYear, model, history).stream(),
                        JudgmentNotes.findOthersMoved(model, judgment, lastYear).stream(),
                        JudgmentNotes.findRateMissed(forecast, judgment, lastYear).stream())
                .flatMap(Function.identity())
                .toList();
    }

    /**
     * A warning, about the male one, for each pair of sexes among these projections that have crossed by their last year. Sexes are paired by name, or whatever their names if there is one of each.
     */
    public static List<Note> crossings(List<Projection> projections, ToIntFunction<Projection> lastYear) {
        List<Note> warnings = new ArrayList<>();
        for (SexPair<Projection> couple : SexPair.among(projections)) {
            int year = Math.min(lastYear.applyAsInt(couple.male()), lastYear.applyAsInt(couple.female()));
            if (year > Math.max(couple.male().origin(), couple.female().origin())) {
                SexCrossing.find(couple.male(), couple.female(), year)
                        .ifPresent(note ->
                                warnings.add(note.withTable(couple.male().label())));
            }
        }
        return List.copyOf(warnings);
    }

    private Optional<Note> findFarHorizon(int year) {
        checkTarget(year);
        int horizon = year - origin();
        int span = model.span();
        return span > 0 && horizon > FAR_LONGER * span
                ? Optional.of(Note.warning(
                        "far-horizon",
                        "the horizon of " + horizon + " years is far longer than the " + Numerals.count(span, "year")
                                + " of history behind the trend. Treat the later years as a scenario."))
                : Optional.empty();
    }

    @Override
    public String toString() {
        return label() + ": " + method() + " from " + origin();
    }

    AgeSchedule schedule(int year) {
        return forecast.schedule(year);
    }

    List<ProjectedValue> probabilities(int year, List<AgeInterval> groups, double level) {
        return limits(
                groups.stream().mapToDouble(schedule(year)::over).toArray(),
                level,
                true,
                () -> paths.probabilities(year, groups));
    }

    private List<ProjectedValue> limits(
            double[] values, double level, boolean varies, Supplier<IntFunction<double[]>> byPath) {
        ProjectedValue.checkLevel(level);
        if (!varies || !hasIntervals()) {
            return Arrays.stream(values).mapToObj(ProjectedValue::withoutLimits).toList();
        }
        SimulatedColumns spread = new SimulatedColumns(settings.simulations(), values.length, byPath.get());
        return IntStream.range(0, values.length)
                .mapToObj(i -> new ProjectedValue(values[i], level, spread.quantiles(i)))
                .toList();
    }

    private static SortedMap<Integer, ProjectedValue> byAge(List<AgeInterval> rows, List<ProjectedValue> values) {
        SortedMap<Integer, ProjectedValue> byAge = new TreeMap<>();
        rows.forEach(ages -> byAge.put(ages.start(), values.get(byAge.size())));
        return Collections.unmodifiableSortedMap(byAge);
    }

    private Map<String, Double> judgedValues(int year) {
        Optional<Curve> set = model.judged(judgment.ofParameters()).curve(year);
        return judgment.names().stream()
                .collect(
                        Collectors.toMap(name -> name, name -> set.orElseThrow().value(name)));
    }

    private ForecastPaths pathsOf(int year) {
        checkTarget(year);
        if (!hasIntervals()) {
            throw BadInputException.of(model.findReasonForNoPaths()
                    .orElse(Note.failure("no-intervals", "there are no paths, since no simulations were asked for.")
                            .withRemedy("Ask for some", "simulations")));
        }
        return paths;
    }

    private Label labelFor(int year) {
        return label().withYear(year);
    }

    private void checkFitted() {
        if (!method().estimatesTrend()) {
            throw new BadInputException(method() + " fits no model to the history.")
                    .withRemedy("Choose a method that does", "method");
        }
    }

    private void checkTarget(int year) {
        if (year <= origin()) {
            throw new BadInputException("the target " + year + " is in the past: the history runs to " + origin() + ".")
                    .withRemedy("Give a later year", "to")
                    .withRemedy("Or cut the history short", "year");
        }
        if ((long) year - origin() > Projector.MAX_HORIZON) {
            throw new BadInputException("the target " + year + " is " + ((long) year - origin()) + " years after "
                            + origin() + ", past the limit of " + Projector.MAX_HORIZON + " years on horizons.")
                    .withRemedy("Give " + (origin() + Projector.MAX_HORIZON) + " or earlier", "to");
        }
    }
}
