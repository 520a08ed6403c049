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
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lifecurve.forecast.internal.data.AgeSchedule;
import org.lifecurve.forecast.internal.data.HistoryMember;
import org.lifecurve.forecast.internal.data.ObservedHistory;
import org.lifecurve.forecast.internal.data.SexPair;
import org.lifecurve.forecast.internal.model.Forecast;
import org.lifecurve.forecast.internal.model.ForecastPaths;
import org.lifecurve.forecast.internal.model.Improvements;
import org.lifecurve.forecast.internal.model.Judgment;
import org.lifecurve.forecast.internal.model.ProjectionSettings;
import org.lifecurve.forecast.internal.simulate.Chance;
import org.lifecurve.forecast.internal.simulate.SimulatedColumns;
import org.lifecurve.forecast.internal.simulate.SimulatedYear;
import org.lifecurve.forecast.internal.trend.TimeSeries;
import org.lifecurve.forecast.internal.trend.YearlyFits;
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
import org.lifecurve.rates.Setting;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.LifeTableRow;

/**
 * A population's future mortality, for any year up to {@value Projector#MAX_HORIZON} after its history; another year
 * throws a {@link BadInputException}. A year's results do not depend on which others are asked for. Immutable.
 *
 * <p>A {@code level} is the coverage of an interval, such as 0.8. Questions in a row about one year share a simulation.
 */
public final class Projection implements Labelled {
    /** A trend says little of a time more than twice as far ahead as its history is long. */
    private static final int FAR_LONGER = 2;

    private final ObservedHistory history;
    private final ProjectionSettings settings;
    private final YearlyFits fits;
    private final Forecast model;
    private final Judgment judgment;
    private final Forecast forecast;
    private volatile SoftReference<@Nullable SimulatedYear> latest = new SoftReference<>(null);

    Projection(ObservedHistory history, ProjectionSettings settings, Forecast model) {
        this.history = history;
        this.settings = settings;
        this.fits = settings.fits(history);
        this.model = model;
        this.judgment = settings.judgment(history.origin());
        this.forecast = model.judged(judgment);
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
        return settings.method;
    }

    /** The law of the projected curves. */
    public Law law() {
        return fits.law();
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

    /** Whether {@link #curve} is the whole forecast, so that its life table is {@link #table}. */
    public boolean isCurveAlone() {
        return forecast.isCurveAlone();
    }

    /** A warning for whoever is shown this year's parameters, unless they are the whole forecast. It gives the gap in life expectancy. */
    public Optional<Note> findParameterGap(int year) {
        if (isCurveAlone()) {
            return Optional.empty();
        }
        LifeTable whole = table(year);
        LifeTable alone = LifeTable.of(curve(year), settings.rules);
        int age = Math.max(whole.firstAge(), BacktestCase.PENSION_AGE);
        String gap = whole.isClosed() && alone.isClosed() && whole.reaches(age) && alone.reaches(age)
                ? ": alone they give an e" + age + " of " + Numerals.decimals(alone.expectation(age), 2) + " in " + year
                        + ", where the forecast is " + Numerals.decimals(whole.expectation(age), 2) + ", a gap of "
                        + Numerals.decimals(Math.abs(alone.expectation(age) - whole.expectation(age)), 2) + " years."
                : ".";
        return Optional.of(Note.warning(
                        "parameters-not-forecast",
                        "these parameters are "
                                + (projectsParameters() ? "" : law().title() + " fitted to the projected rates, and ")
                                + "not the whole forecast" + gap)
                .withRemedy("Take the rates", Setting.SHOW, "rates")
                .withRemedy(
                        "Or use the method whose parameters are",
                        Setting.METHOD,
                        ProjectionMethod.JOINT_TREND.toString()));
    }

    /** Whether there are intervals. If not, {@link #notes()} says why. */
    public boolean hasIntervals() {
        return settings.simulationCount() > 0 && forecast.outcomes(origin() + 1).isPresent();
    }

    /** The law with its projected parameters. {@link #rates} differ from it unless the jump-off is the fitted one. */
    public Curve curve(int year) {
        checkTarget(year);
        return forecast.curve(year)
                .orElseGet(() -> fits.nearest(rates(year), judgedValues(year)))
                .withLabel(labelFor(year));
    }

    /** The projected q: by single ages to 130 from a trend in parameters, and otherwise in the last table's rows. */
    public Rates rates(int year) {
        checkTarget(year);
        return forecast.schedule(year).toRates(labelFor(year));
    }

    /** The period life table of {@link #rates}. */
    public LifeTable table(int year) {
        return LifeTable.of(rates(year), settings.rules);
    }

    /** The values of {@link #curve} by name, in the law's order. */
    public Map<String, ProjectedValue> parameters(int year, double level) {
        double[] values = curve(year).values();
        Optional<SimulatedYear> spread = projectsParameters() ? simulation(year) : Optional.empty();
        Map<String, ProjectedValue> byName = new LinkedHashMap<>();
        IntStream.range(0, values.length)
                .forEach(i -> byName.put(
                        law().parameters().get(i).name(),
                        ProjectedValue.of(values[i], level, spread.map(all -> all.parameter(i)))));
        return Collections.unmodifiableMap(byName);
    }

    /** The q of {@link #rates}, by each row's first age. An interval is for the rate that will be observed. */
    public SortedMap<Integer, ProjectedValue> probabilities(int year, double level) {
        Rates rates = rates(year);
        AgeSchedule schedule = schedule(year);
        Optional<SimulatedYear> spread = simulation(year);
        SortedMap<Integer, ProjectedValue> byAge = new TreeMap<>();
        for (AgeInterval ages : rates.intervals()) {
            byAge.put(
                    ages.start(),
                    ages.isOpen()
                            ? ProjectedValue.of(1, level, Optional.empty())
                            : ProjectedValue.of(schedule.over(ages), level, spread.map(all -> all.probability(ages))));
        }
        return Collections.unmodifiableSortedMap(byAge);
    }

    /**
     * The period expectations of life of {@link #table}, by each row's first age.
     *
     * @throws BadInputException if the table cannot be closed
     */
    public SortedMap<Integer, ProjectedValue> expectations(int year, double level) {
        LifeTable table = table(year);
        if (!table.isClosed()) {
            throw new BadInputException(table.notes().get(table.notes().size() - 1));
        }
        SortedMap<Integer, ProjectedValue> byAge = new TreeMap<>();
        Optional<SimulatedYear> spread = simulation(year);
        for (LifeTableRow row : table.rows()) {
            byAge.put(
                    row.interval().start(),
                    ProjectedValue.of(row.ex(), level, spread.map(all -> all.expectation(byAge.size()))));
        }
        return Collections.unmodifiableSortedMap(byAge);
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
        return hasIntervals() ? settings.simulationCount() : 0;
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
        return pathsOf(year).probability(year, age);
    }

    /**
     * Any measures of a period or a cohort, with their limits from the paths.
     *
     * @param central {@link #rates} of a year, or the rates of a cohort of {@link #joined}
     * @param measures works out the values from rates, in several threads at once; NaN on any path leaves a value without limits
     */
    public List<ProjectedValue> limits(Rates central, double level, Function<Rates, double[]> measures) {
        Supplier<IntFunction<double[]>> byPath = () -> {
            IntFunction<Rates> own = varying(central);
            return path -> measures.apply(own.apply(path));
        };
        return limits(measures.apply(central), level, byPath);
    }

    /** The same for measures of two lives, each on the same path of its own projection. A life with no paths keeps its central rates. */
    public List<ProjectedValue> limits(
            Rates central,
            Projection other,
            Rates otherCentral,
            double level,
            BiFunction<Rates, Rates, double[]> measures) {
        Supplier<IntFunction<double[]>> byPath = () -> {
            IntFunction<Rates> own = varying(central);
            IntFunction<Rates> second = other.hasIntervals() ? other.varying(otherCentral) : path -> otherCentral;
            return path -> measures.apply(own.apply(path), second.apply(path));
        };
        return limits(measures.apply(central, otherCentral), level, byPath);
    }

    private IntFunction<Rates> varying(Rates central) {
        return paths().varying(AgeSchedule.of(central, settings.rules), central.label());
    }

    private List<ProjectedValue> limits(double[] values, double level, Supplier<IntFunction<double[]>> byPath) {
        Optional<SimulatedColumns> spread =
                hasIntervals() ? Optional.of(paths().measure(values.length, byPath.get())) : Optional.empty();
        return IntStream.range(0, values.length)
                .mapToObj(i -> ProjectedValue.of(
                        values[i], level, spread.filter(all -> all.isKnown(i)).map(all -> all.quantiles(i))))
                .toList();
    }

    /** The yearly fall in q at each age, in every projected year up to this one. */
    public ImprovementScale improvement(int lastYear) {
        checkTarget(lastYear);
        return Improvements.of(forecast, label(), origin(), lastYear);
    }

    /** The same fitted model under this projector's held and set parameters, long-term rate, simulations and seed. Nothing is fitted again, and its other choices are ignored. */
    public Projection withJudgmentOf(Projector projector) {
        return new Projection(history, settings.withJudgmentOf(projector.settings()), model);
    }

    /** What the projection assumes, as sentences for a caption: its method and years, its pace, any judgment, and its paths. */
    public List<String> assumptions() {
        return Stream.concat(
                        remarks().stream().map(Note::text),
                        hasIntervals()
                                ? Stream.of("limits come from " + Numerals.count(pathCount(), "simulation")
                                        + " with seed " + settings.seed + ".")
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
                .map(member -> HistoryMember.of(member).rates())
                .map(settings.rules::probabilities)
                .map(rates -> rates.withLabel(rates.label().withTable(label().table())));
        return History.of(Stream.concat(
                        observed, IntStream.rangeClosed(origin() + 1, lastYear).mapToObj(this::rates))
                .toList());
    }

    /** How the method was applied, what it left out, and why there are no intervals if there are none. */
    public List<Note> remarks() {
        List<Note> notes = new ArrayList<>(history.notes());
        notes.addAll(model.notes());
        notes.addAll(judgment.notes());
        JudgmentNotes.findFasterOldest(model, judgment).ifPresent(notes::add);
        if (settings.simulationCount() > 0 && !hasIntervals()) {
            notes.add(model.findReasonForNoPaths()
                    .orElseGet(() -> Note.information(
                            "no-intervals",
                            "there are no intervals" + (model.span() == 0 ? ", since " : ": ") + whyNoIntervals())));
        }
        return List.copyOf(notes);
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

    /** The {@link #remarks()} as text. */
    public List<String> notes() {
        return remarks().stream().map(Note::toString).toList();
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

    /** A warning if this year is more than twice as far ahead as the years behind the trend are long. */
    public Optional<String> findHorizonWarning(int year) {
        return findFarHorizon(year).map(Note::toString);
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

    /**
     * A warning if this projection and another are of opposite sexes, and in this year male mortality is below female
     * at ages where it was not at the start.
     */
    public Optional<String> findCrossingWarning(Projection other, int year) {
        checkTarget(year);
        other.checkTarget(year);
        return SexCrossing.find(this, other, year).map(Note::toString);
    }

    @Override
    public String toString() {
        return label() + ": " + method() + " from " + origin();
    }

    AgeSchedule schedule(int year) {
        return forecast.schedule(year);
    }

    Optional<SimulatedYear> simulate(int year) {
        IntFunction<Chance> chances =
                model.drawsYearsApart() ? Chance.ofOneYear(settings.seed) : Chance.ofPaths(settings.seed);
        int parameters = projectsParameters() ? law().parameters().size() : 0;
        return forecast.outcomes(year)
                .filter(outcomes -> settings.simulationCount() > 0)
                .map(outcomes -> new SimulatedYear(
                        schedule(year),
                        table(year),
                        parameters,
                        settings.simulationCount(),
                        path -> outcomes.apply(chances.apply(path))));
    }

    private Optional<SimulatedYear> simulation(int year) {
        SimulatedYear known = latest.get();
        if (known != null && known.year() == year) {
            return Optional.of(known);
        }
        Optional<SimulatedYear> fresh = simulate(year);
        latest = new SoftReference<>(fresh.orElse(null));
        return fresh;
    }

    private Map<String, Double> judgedValues(int year) {
        Optional<Curve> set = model.judged(judgment.withoutLongTerm()).curve(year);
        return judgment.names().stream()
                .collect(
                        Collectors.toMap(name -> name, name -> set.orElseThrow().value(name)));
    }

    private ForecastPaths pathsOf(int year) {
        checkTarget(year);
        if (!hasIntervals()) {
            throw new BadInputException("there are no paths: " + whyNoIntervals())
                    .withRemedy(
                            "Use a method that simulates them",
                            Setting.METHOD,
                            ProjectionMethod.JOINT_TREND.toString());
        }
        return paths();
    }

    private ForecastPaths paths() {
        return new ForecastPaths(forecast, origin(), settings.seed, settings.simulationCount());
    }

    private String whyNoIntervals() {
        return settings.simulationCount() == 0
                ? "no simulations were asked for."
                : model.findReasonForNoPaths().isPresent()
                        ? "deaths are too few."
                        : model.span() == 0
                                ? method() + " estimates nothing from the history."
                                : "the history is too short to estimate them. They need "
                                        + TimeSeries.FEWEST_FOR_INTERVALS + " tables in the window.";
    }

    private Label labelFor(int year) {
        return label().withYear(year);
    }

    private void checkFitted() {
        if (!method().estimatesTrend()) {
            throw new BadInputException(method() + " fits no model to the history.")
                    .withRemedy("Choose a method that does", Setting.METHOD);
        }
    }

    private void checkTarget(int year) {
        if (year <= origin()) {
            throw new BadInputException("the target " + year + " is in the past: the history runs to " + origin() + ".")
                    .withRemedy("Give a later year", Setting.TO)
                    .withRemedy("Or cut the history short", Setting.YEAR);
        }
        if ((long) year - origin() > Projector.MAX_HORIZON) {
            throw new BadInputException("the target " + year + " is " + ((long) year - origin()) + " years after "
                            + origin() + ", past the limit of " + Projector.MAX_HORIZON + " years on horizons.")
                    .withRemedy("Give " + (origin() + Projector.MAX_HORIZON) + " or earlier", Setting.TO);
        }
    }
}
