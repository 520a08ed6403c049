package org.lifecurve.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lifecurve.io.internal.layout.ComparisonRows;
import org.lifecurve.io.internal.output.RowWriter;
import org.lifecurve.io.internal.output.Rows;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.Sex;
import org.lifecurve.table.ActualToExpected;
import org.lifecurve.table.Cohort;
import org.lifecurve.table.Comparison;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.LifetimeEstimate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "compare",
        description = "Compare tables with a reference: S2, ex side by side, the gap by age, and expected deaths.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  lifecurve compare austria-1992-male --against england-wales-1991-male",
            "  lifecurve compare austria-1992-male --against england-wales-1991-male --show arriaga",
            "  lifecurve compare austria-1992-male --against england-wales-1991-male --show deaths",
            "  lifecurve fit rates.csv --format csv | lifecurve compare - --against rates.csv",
            "  lifecurve compare forfar-smith-projections --against elt"
        })
final class CompareCommand implements Callable<Integer> {
    private static final List<Double> USUAL_AGES = List.of(0.0, 20.0, 40.0, 60.0, 80.0);

    enum Show {
        EXPECTATIONS,
        ARRIAGA,
        DEATHS;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private record Result(
            Labelled reference, Rows rows, List<String> summary, List<String> notes, List<String> referenceNotes) {}

    @Option(
            names = "--against",
            required = true,
            paramLabel = "INPUT",
            description =
                    "The reference; may be repeated. Of several, each input takes the one of its own sex and year.")
    List<String> against = new ArrayList<>();

    @Option(
            names = "--show",
            paramLabel = "WHAT",
            description = "expectations (the default); arriaga, the gap in ex split by age; or deaths, actual against"
                    + " expected.")
    Show show = Show.EXPECTATIONS;

    @Option(
            names = "--ages",
            paramLabel = "FIRST:LAST",
            description = "The ages for S2 and for deaths. Default: 0:85 for S2, and all for deaths.")
    @Nullable
    AgeRange ages;

    @Option(
            names = "--at",
            split = ",",
            paramLabel = "AGE",
            description = "The ages of ex. Default: 0,20,40,60,80, or for arriaga the first age that both tables have.")
    List<Double> at = new ArrayList<>();

    @Option(names = "--against-year", paramLabel = "YEAR", description = "Take only this year's references.")
    @Nullable
    Integer againstYear;

    @Option(names = "--against-sex", paramLabel = "SEX", description = "--sex for the reference.")
    @Nullable
    String againstSex;

    @Option(names = "--against-scale", paramLabel = "FACTOR", description = "--scale for the reference.")
    double againstScale = 1;

    @Option(names = "--against-shift", paramLabel = "YEARS", description = "--shift for the reference.")
    int againstShift;

    @Mixin
    AbridgeOption abridging;

    @Mixin
    SelectOption selection;

    @Mixin
    LevelOption level;

    @Mixin
    SubjectOptions options;

    @Mixin
    OutputOptions output;

    @Mixin
    Console console;

    private final Set<Label> referencesNoted = new HashSet<>();

    @Override
    public Integer call() {
        double coverage = level.forEstimates();
        if (show == Show.DEATHS && options.adjustment.changeTheRates()) {
            throw new BadInputException("deaths that were counted cannot be adjusted. To adjust the reference, use"
                    + " --against-scale or --against-shift.");
        }
        if (show == Show.DEATHS && abridging.isChosen()) {
            throw new BadInputException("--abridge has no effect on --show deaths. Drop it, or group the counts first"
                    + " with 'lifecurve table --abridge'.");
        }
        TableMaker maker = options.maker(console);
        TableMaker referenceMaker = new TableMaker(options.rules, againstScale, againstShift, Optional.empty());
        List<Labelled> subjects = options.read(console);
        selection.check(maker, subjects, console);
        References references = references(subjects);
        return output.write(console, writer -> {
            // People read many short comparisons best as one table.
            boolean together = writer.isText() && show == Show.EXPECTATIONS && (subjects.size() > 1 || at.size() == 1);
            List<Rows> gathered = new ArrayList<>();
            console.<Labelled, List<Result>>forEach(
                    subjects,
                    subject -> references.matching(subject.label(), subjects.size() == 1).stream()
                            .map(reference ->
                                    compare(subject, maker, reference, tableOf(reference, referenceMaker), coverage))
                            .toList(),
                    (subject, results) -> results.forEach(result -> {
                        note(subject, result);
                        if (together) {
                            gathered.add(result.rows());
                        } else {
                            write(result, writer);
                        }
                    }));
            gathered.stream().reduce(Rows::addAll).ifPresent(writer::write);
        });
    }

    private References references(List<Labelled> subjects) {
        List<Labelled> tables = options.readReferences(console, against, againstSex).stream()
                .filter(table -> againstYear == null || table.label().year().orElse(againstYear) == againstYear)
                .toList();
        if (tables.isEmpty()) {
            throw new BadInputException("there is no table to compare against. Check --against and --against-year.");
        }
        List<Sex> sexes =
                tables.stream().map(table -> table.label().sex()).distinct().toList();
        return new References(
                tables,
                againstSex != null
                        || subjects.stream()
                                .noneMatch(input -> sexes.contains(input.label().sex())));
    }

    private static LifeTable tableOf(Labelled reference, TableMaker maker) {
        try {
            return maker.table(reference, null);
        } catch (BadInputException e) {
            throw new BadInputException("the reference " + reference.describe() + ": " + e.getMessage(), e);
        }
    }

    private Result compare(Labelled subject, TableMaker maker, Labelled source, LifeTable reference, double coverage) {
        if (show == Show.DEATHS) {
            ActualToExpected deaths = ages == null
                    ? ActualToExpected.of(counts(subject), reference)
                    : ActualToExpected.of(counts(subject), reference, ages);
            return new Result(
                    source,
                    ComparisonRows.deaths(deaths, reference.label(), coverage),
                    List.of(ComparisonRows.summary(deaths, coverage)),
                    deaths.notes(),
                    reference.isClosed() ? reference.notes() : List.of());
        }
        Comparison whole = Comparison.of(abridging.apply(selection.table(maker, subject)), reference);
        Comparison comparison = ages == null ? whole : whole.withAges(ages);
        List<String> notes = new ArrayList<>(comparison.table().notes());
        if (show == Show.ARRIAGA) {
            List<Integer> from = at.isEmpty()
                    ? List.of(comparison.firstSharedAge())
                    : at.stream().map(CompareCommand::whole).toList();
            Rows rows = ComparisonRows.contributions(comparison, from.get(0));
            from.stream().skip(1).forEach(age -> rows.addAll(ComparisonRows.contributions(comparison, age)));
            List<String> gaps = from.stream()
                    .map(age -> ComparisonRows.summary(comparison, age))
                    .toList();
            return new Result(source, rows, gaps, notes, reference.notes());
        }
        notes.addAll(comparison.notes());
        Rows rows = ComparisonRows.expectations(comparison, at.isEmpty() ? usualAges(comparison) : at);
        return new Result(source, rows, ComparisonRows.summary(comparison), notes, reference.notes());
    }

    private void note(Labelled subject, Result result) {
        console.notes(subject, result.notes());
        if (referencesNoted.add(result.reference().label())) {
            console.notes(result.reference(), result.referenceNotes());
        }
    }

    private static void write(Result result, RowWriter writer) {
        writer.write(
                writer.isText()
                        ? ComparisonRows.forPeople(
                                result.rows(), result.reference().label())
                        : result.rows());
        result.summary().forEach(writer::explain);
    }

    private static List<Double> usualAges(Comparison comparison) {
        double first = comparison.firstSharedAge();
        List<Double> shown = new ArrayList<>(List.of(first));
        USUAL_AGES.stream()
                .filter(age -> age > first
                        && comparison.table().reaches(age)
                        && comparison.reference().reaches(age))
                .forEach(shown::add);
        return shown;
    }

    private static int whole(double age) {
        if (age != Math.rint(age)) {
            throw new BadInputException("a gap is split from a whole age. Give --at a whole number.");
        }
        return (int) age;
    }

    private static Rates counts(Labelled subject) {
        if (subject instanceof Rates rates) {
            return rates;
        } else if (subject instanceof LifetimeEstimate estimate) {
            return estimate.rates();
        } else if (subject instanceof Cohort cohort) {
            return cohort.rates();
        }
        throw new BadInputException("--show deaths needs deaths with exposures. Give the counts as the input, and the"
                + " table or curve after --against.");
    }
}
