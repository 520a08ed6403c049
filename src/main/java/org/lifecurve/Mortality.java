package org.lifecurve;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lifecurve.chart.Figure;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.FitChoices;
import org.lifecurve.forecast.Backtest;
import org.lifecurve.forecast.Backtester;
import org.lifecurve.forecast.Input;
import org.lifecurve.forecast.Projector;
import org.lifecurve.internal.operation.Cohorts;
import org.lifecurve.internal.operation.Fitting;
import org.lifecurve.internal.operation.FolderSeries;
import org.lifecurve.internal.operation.Histories;
import org.lifecurve.internal.operation.Populations;
import org.lifecurve.internal.operation.Projecting;
import org.lifecurve.internal.plot.Plotting;
import org.lifecurve.io.InputReader;
import org.lifecurve.io.Reading;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Law;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.History;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Reconciliation;
import org.lifecurve.rates.Sex;
import org.lifecurve.rates.internal.Numerals;
import org.lifecurve.table.ActualToExpected;
import org.lifecurve.table.Cohort;
import org.lifecurve.table.Comparison;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.LifetimeEstimate;
import org.lifecurve.table.Pooling;
import org.lifecurve.table.TableRules;

/**
 * Tables of mortality, and everything that lifecurve does with them, with the defaults and notes of its commands. Immutable.
 *
 * <pre>{@code
 * Mortality.read("england-wales").project().cohort(1960, Sex.FEMALE).estimate("e65")
 * }</pre>
 *
 * An operation in the singular, such as {@link #fit()}, needs one table and throws a {@link BadInputException} if it fails. One
 * in the plural works on all the tables in parallel, and a table that fails is left out with a note.
 */
public final class Mortality {
    private static final Set<Sex> SEXES = Set.of(Sex.MALE, Sex.FEMALE);

    // Set only on a fresh copy, before it is returned.
    private List<Input> tables = List.of();
    // The sex that was not chosen still goes into a joint projection, so that choosing one changes no number.
    private List<Input> partners = List.of();
    private PopulationNames names = PopulationNames.NONE;
    private List<Note> remarks = List.of();
    private Optional<Reading> reading = Optional.empty();
    private Optional<FitChoices> fitting = Optional.empty();
    private Optional<Tabulator> tabulator = Optional.empty();
    private Job job = Job.silent();

    private Mortality() {}

    /** Reads files, folders and names such as {@code england-wales}. */
    public static Mortality read(String... inputs) {
        return read(InputReader.standard(), List.of(inputs), Job.silent());
    }

    /** Reads a file or a folder. */
    public static Mortality read(Path input) {
        return read(input.toString());
    }

    /** Reads with these options. The job hears of this and every later step. Where a folder holds a population in several forms, the fullest is taken. */
    public static Mortality read(InputReader reader, List<String> inputs, Job job) {
        Mortality all = of(inspect(reader, inputs, job), job);
        Mortality once = inputs.stream().anyMatch(input -> new File(input).isDirectory())
                ? all.derive((tables, heard) -> FolderSeries.fullest(tables, all.names, heard))
                : all;
        PopulationNames names =
                once.names.among(once.tables.stream().map(Input::label).toList());
        job.named(names);
        return once.withNames(names);
    }

    /** Every value just as it is read, scales and factors included. */
    public static Reading inspect(InputReader reader, List<String> inputs, Job job) {
        Reading reading =
                job.remembered(List.of("read", reader, inputs), own -> own.compute(() -> reader.read(inputs)));
        for (Note note : reading.remarks()) {
            if (note.kind().equals("unused-choice")) {
                throw BadInputException.of(note);
            }
        }
        notesOf(reading).forEach(job::note);
        return reading;
    }

    /** What has been read already. */
    public static Mortality of(Reading reading, Job job) {
        Mortality read = new Mortality().with(reading.inputs());
        read.job = job;
        read.reading = Optional.of(reading);
        read.remarks = notesOf(reading);
        read.names = PopulationNames.of(reading);
        return read;
    }

    /** Rates, curves, fits, select tables or lifetimes of your own. */
    public static Mortality of(List<? extends Labelled> values) {
        return new Mortality().with(Input.all(values));
    }

    /** The tables, in the order of the input. */
    public List<Input> all() {
        return tables;
    }

    /** What people call each population. */
    public PopulationNames names() {
        return names;
    }

    /** What was assumed, doubted or refused on the way to these tables. */
    public List<Note> remarks() {
        return remarks;
    }

    /** The failures among the {@link #remarks()}. */
    public List<Note> refusals() {
        return remarks.stream()
                .filter(note -> note.weight() == Note.Weight.FAILURE)
                .toList();
    }

    /** The account of each member file. */
    public List<Reconciliation> reconciliations() {
        return reading.map(Reading::reconciliations).orElse(List.of());
    }

    /** A copy that holds these tables instead. */
    public Mortality with(List<Input> others) {
        return copy(next -> next.tables = List.copyOf(others));
    }

    /** A copy whose populations have other names for people. */
    public Mortality withNames(PopulationNames chosen) {
        return copy(next -> next.names = chosen);
    }

    /** A copy whose fits and projections take these laws, ages, losses and bounds. */
    public Mortality withFitting(FitChoices choices) {
        return copy(next -> next.fitting = Optional.of(choices));
    }

    /** A copy whose life tables are made in this way. */
    public Mortality withTables(Tabulator chosen) {
        return copy(next -> next.tabulator = Optional.of(chosen));
    }

    /** A copy whose later steps take their threads from this job, and tell it their notes. */
    public Mortality withJob(Job other) {
        return copy(next -> next.job = other);
    }

    /** Only these sexes. A joint projection still draws on both. */
    public Mortality sex(Sex... sexes) {
        List<Sex> chosen = List.of(sexes);
        Mortality next = select(table -> chosen.contains(table.label().sex()), "of that sex", "sex");
        Predicate<Sex> other = sex -> sex != Sex.UNKNOWN && !chosen.contains(sex);
        Predicate<Sex> partner = sex -> other.test(sex) && SEXES.contains(sex) && !Collections.disjoint(SEXES, chosen);
        Stream<Input> newPartners =
                tables.stream().filter(table -> partner.test(table.label().sex()));
        next.partners = Stream.concat(partners.stream(), newPartners).toList();
        next.remarks = remarks.stream()
                .filter(note -> note.table().map(Label::sex).filter(other).isEmpty())
                .toList();
        return next;
    }

    /** Only this population, by its name in files or its name for people. */
    public Mortality population(String name) {
        List<Input> chosen = Populations.only(name, this);
        Set<String> places =
                chosen.stream().map(table -> names.place(table.label().table())).collect(Collectors.toSet());
        List<Input> alike = partners.stream()
                .filter(table -> places.contains(names.place(table.label().table())))
                .toList();
        return with(chosen).copy(next -> next.partners = alike.isEmpty() ? partners : alike);
    }

    /** The population that each table belongs to: its history's, or its own where it is part of none. */
    public Map<Input, Label> populations() {
        return Populations.owners(this);
    }

    /** Only this year. */
    public Mortality year(int year) {
        return years(year, year);
    }

    /** Only these years, both ends included. */
    public Mortality years(int first, int last) {
        Predicate<Input> chosen =
                table -> table.label().year().stream().anyMatch(year -> year >= first && year <= last);
        return select(chosen, "for those years", "year")
                .copy(next -> next.partners = partners.stream().filter(chosen).toList());
    }

    /** Deaths and exposures added up over each run of this many years, and labelled with the middle one. */
    public Mortality pooled(int years) {
        return pooled(
                history -> Pooling.rolling(history, years),
                "each table pools " + years + " years, and is labelled with the middle one.");
    }

    /** The same over all the years. */
    public Mortality pooled() {
        return pooled(
                history -> List.of(Pooling.all(history)),
                "all the years are pooled, and labelled with the middle one.");
    }

    /** Curves with a term, such as {@code hump}, left out. */
    public Mortality without(String term) {
        return map(table -> new Input.Formula(table.findCurve()
                .orElseThrow(() -> new BadInputException(
                                "a term can only be left out of a curve, and these are rates. Fit a law first, and give its parameters as the input.")
                        .withRemedy("Or keep every term", "without"))
                .without(term)));
    }

    /** Curves that answer at every age, whatever they were fitted to. */
    public Mortality extrapolated() {
        return map(table ->
                table.findCurve().map(Curve::extrapolated).map(Input::of).orElse(table));
    }

    /** Lifetimes turned into rates by another estimator, in rows of this many years. */
    public Mortality estimatedBy(LifetimeEstimate.Estimator estimator, int width) {
        if (tables.stream().allMatch(table -> table.findEstimate().isEmpty())) {
            throw new BadInputException(
                            "an estimator and a width of rows are for a file of lifetimes, with an exit column.")
                    .withRemedy("To group a table's ages, abridge it", "abridge");
        }
        return map(table -> table.findEstimate()
                .<Input>map(usual -> new Input.Lives(usual.by(estimator, width)))
                .orElse(table));
    }

    /** Curves as they are, and anything else as its death rates, with what that assumes. */
    public Mortality asRatesOrCurves() {
        return derive((inputs, heard) -> heard.<Input, Input>each(inputs, (input, notes) -> {
            if (input.findCurve().isPresent()) {
                return input;
            }
            input.assumptions().forEach(notes);
            return new Input.Observed(input.rates());
        }));
    }

    /** Each population through time. Of tables that were fitted by several laws, it keeps the law that was named. */
    public List<History<Input>> histories() {
        return Histories.of(tables, fitting().findLaw(), job);
    }

    /** The tables that belong together, whether or not they make a history. Of several laws' curves, it keeps the first law's. */
    public List<List<Input>> groups() {
        return Histories.populations(
                tables, fitting().laws().stream().findFirst().or(() -> Histories.leadingLaw(tables, job)), job);
    }

    /** Those born in this year, as far as the tables follow them. For a living cohort, {@link #project()} first. */
    public Mortality cohort(int born) {
        return cohorts(List.of(born), Cohort.Between.NEAREST);
    }

    /** The same for several years of birth, with this rule for the years that have no table. */
    public Mortality cohorts(List<Integer> births, Cohort.Between between) {
        return made(heard -> Cohorts.follow(tables, births, between, unfinished -> Optional.empty(), heard));
    }

    /** The fit of the one table. */
    public Fit fit() {
        return results(heard -> Fitting.fits(List.of(only()), FitRequest.of(fitting(), tables), heard))
                .only();
    }

    /** The fit of this law to the one table. */
    public Fit fit(Law law) {
        return withFitting(fitting().withLaws(List.of(law))).fit();
    }

    /** The fits of each table. */
    public Results<TableFits> fits() {
        return fits(FitRequest.of(fitting(), tables));
    }

    /** The same, with all the years of each history fitted together. */
    public Results<TableFits> smoothFits() {
        return fits(FitRequest.of(fitting(), tables).withSmooth(true));
    }

    /** The same with a bootstrap, or by reference to a standard. */
    public Results<TableFits> fits(FitRequest request) {
        return results(heard -> Fitting.fit(tables, request, heard));
    }

    /** The same for a batch too large to hold: each table's fits are digested on the thread that made them, and handed over in order. */
    public <R> void forEachFit(FitRequest request, Job.Step<TableFits, R> digest, Consumer<R> onResult) {
        Fitting.forEach(tables, request, job, digest, onResult);
    }

    /** The fitted curves in place of the tables. */
    public Mortality graduated(FitRequest request) {
        return made(heard -> Input.all(Fitting.fits(tables, request, heard)));
    }

    /** The life table of the one table. */
    public LifeTable lifeTable() {
        return tabulator().soundTable(only(), note -> {});
    }

    /** Each life table. */
    public Results<LifeTable> lifeTables() {
        return results(heard -> heard.<Input, LifeTable>each(tables, tabulator()::soundTable));
    }

    /** The value on the one table of an expression such as {@code e65} or {@code a65:10}, with 80% limits if it is projected. */
    public Answer estimate(String expression) {
        Results<Answer> answers = with(List.of(only())).answers(Questions.of(expression));
        return answers.only().withRemarks(answers.remarks());
    }

    /** Each expression on each table. */
    public Results<Answer> answers(Questions asked) {
        Questions questions = tabulator.map(asked::on).orElse(asked);
        if (questions.table().factors().isPresent()
                && questions.expressions().stream()
                        .allMatch(question -> question.ageAtSelection().isEmpty())) {
            throw new BadInputException(
                            "the selection factors have no effect, as no expression is about a select life such as q[30].")
                    .withRemedy("Ask about one, or drop them", "factors");
        }
        return results(heard -> heard.<Input, Answer>eachAll(tables, questions::answers));
    }

    /** The one table beside the reference of its own sex and year. */
    public Comparison compare(Mortality references) {
        return comparing(references).tables(only(), matching(references), note -> {});
    }

    /** The one table's deaths, against those that its reference expects. */
    public ActualToExpected actualToExpected(Mortality references) {
        return comparing(references)
                .deaths(only(), matching(references), note -> {})
                .deaths();
    }

    /** Each term's share of the gap between the one table's expectation of life and its reference's. */
    public Explaining.Explanation explain(Mortality references) {
        return new Explaining(fitting(), tabulator(), false, List.of(this, references))
                .explain(only(), matching(references), List.of(), note -> {})
                .get(0);
    }

    /** The future of each population, by the default method. */
    public Prospects project() {
        return project(Projector.standard());
    }

    /** The same by another method, or with judgment. */
    public Prospects project(Projector projector) {
        Projector fitted = fitting.map(projector::withFitting).orElse(projector);
        Optional<TableRules> rules = tabulator.map(Tabulator::rulesForProjection);
        return new Prospects(this, rules.map(fitted::withRules).orElse(fitted));
    }

    /** How the usual methods would have fared on each history. */
    public Results<Backtest> backtest() {
        return backtest(Backtester.of(Projector.standard().withFitting(fitting())));
    }

    /** The same for other methods, origins or horizons. */
    public Results<Backtest> backtest(Backtester backtester) {
        return results(heard -> Projecting.backtest(withJob(heard).histories(), partners(), backtester, heard));
    }

    /** A figure of this kind, with no further choice. */
    public Figure plot(PlotKind kind) {
        return plot(request(kind)).only();
    }

    /** The figure; none if every table failed. */
    public Results<Figure> plot(PlotRequest request) {
        return results(
                heard -> Plotting.draw(withJob(heard), request, heard).stream().toList());
    }

    @Override
    public String toString() {
        return tables.size() == 1 ? tables.get(0).label().toString() : Numerals.count(tables.size(), "table");
    }

    PlotRequest request(PlotKind kind) {
        return PlotRequest.of(kind, fitting(), tabulator());
    }

    List<History<Input>> partners() {
        return Histories.of(partners, fitting().findLaw(), job.quiet());
    }

    /** A copy in which no table has the name of another population among those, as two countries' files often have. */
    Mortality apartFrom(Mortality others) {
        Map<String, String> titles = new HashMap<>(names.byTable());
        titles.keySet()
                .removeIf(table -> !others.names.byTable().containsKey(table)
                        || others.names.place(table).equals(names.place(table)));
        if (titles.isEmpty()) {
            return this;
        }
        UnaryOperator<String> renaming = table -> titles.containsKey(table) ? table + "-" + names.place(table) : table;
        PopulationNames apart = new PopulationNames(
                names.byTable().keySet().stream().collect(Collectors.toMap(renaming, names::title)));
        job.named(apart);
        List<Input> renamed = new ArrayList<>(tables);
        renamed.replaceAll(table -> {
            Label label = table.label().withTable(renaming.apply(table.label().table()));
            if (table instanceof Input.Observed) {
                return Input.of(table.rates().withLabel(label), table.caption());
            }
            Optional<Curve> curve = table.findCurve();
            return curve.isPresent() ? Input.of(curve.get().withLabel(label), table.caption()) : table;
        });
        return withNames(apart).with(renamed).copy(next -> next.reading = Optional.empty());
    }

    /** Every table that was read, before any choice among them. */
    List<Input> asRead() {
        return reading.map(Reading::inputs).orElse(tables);
    }

    <T> Results<T> results(Function<Job, List<T>> operation) {
        List<Note> notes = Collections.synchronizedList(new ArrayList<>(remarks));
        return new Results<>(operation.apply(job.alsoHeardBy(notes::add)), notes);
    }

    /** Other tables, made from these. */
    Mortality made(Function<Job, List<Input>> operation) {
        Results<Input> made = results(operation);
        return copy(next -> {
            next.tables = made.values();
            next.remarks = made.remarks();
            next.partners = List.of();
        });
    }

    private Mortality derive(BiFunction<List<Input>, Job, List<Input>> step) {
        return made(heard -> step.apply(tables, heard))
                .copy(next -> next.partners = partners.isEmpty() ? partners : step.apply(partners, job.quiet()));
    }

    private Mortality map(UnaryOperator<Input> change) {
        return derive((inputs, heard) -> heard.<Input, Input>each(inputs, (input, notes) -> change.apply(input)));
    }

    private Mortality pooled(Function<History<Rates>, List<Rates>> pooling, String account) {
        Job.Step<History<Input>, List<Input>> step =
                (history, notes) -> Input.all(pooling.apply(history.map(Input::rates)));
        return derive((inputs, heard) -> {
            heard.note(Note.information("years-pooled", account));
            return heard.eachAll(Histories.of(inputs, heard), step);
        });
    }

    private Mortality select(Predicate<Input> chosen, String wanted, String setting) {
        if (!tables.isEmpty() && tables.stream().noneMatch(chosen)) {
            throw new BadInputException("there is no table " + wanted + ".").withRemedy("Choose another", setting);
        }
        return with(tables.stream().filter(chosen).toList());
    }

    private Input only() {
        return new Results<>(tables, remarks).only();
    }

    private Input matching(Mortality references) {
        return References.of(references, OptionalInt.empty(), false, this)
                .matching(only().label(), false)
                .get(0);
    }

    private Comparing comparing(Mortality references) {
        return new Comparing(tabulator(), references.tabulator(), Optional.empty());
    }

    private FitChoices fitting() {
        return fitting.orElseGet(
                () -> FitChoices.standard().withRules(tabulator().rules()));
    }

    private Tabulator tabulator() {
        return tabulator.orElse(Tabulator.STANDARD);
    }

    private static List<Note> notesOf(Reading reading) {
        return Stream.concat(reading.remarks().stream(), reading.refusals().stream())
                .toList();
    }

    private Mortality copy(Consumer<Mortality> change) {
        Mortality next = new Mortality();
        next.tables = tables;
        next.partners = partners;
        next.names = names;
        next.remarks = remarks;
        next.reading = reading;
        next.fitting = fitting;
        next.tabulator = tabulator;
        next.job = job;
        change.accept(next);
        return next;
    }
}
