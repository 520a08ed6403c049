package org.lifecurve.io.internal.read.archive;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.io.internal.read.archive.ArchiveFile.Cell;
import org.lifecurve.io.internal.read.archive.ArchiveFile.Table;
import org.lifecurve.io.internal.read.archive.Shape.Kind;
import org.lifecurve.io.internal.read.cells.Row;
import org.lifecurve.io.internal.read.draft.Drafts;
import org.lifecurve.io.internal.read.draft.Identity;
import org.lifecurve.io.internal.read.draft.TableDraft;
import org.lifecurve.io.internal.read.words.AgeLabel;
import org.lifecurve.io.internal.read.words.Field;
import org.lifecurve.io.internal.read.words.Periods;
import org.lifecurve.io.internal.read.words.Sexes;
import org.lifecurve.io.internal.read.words.Units;
import org.lifecurve.io.internal.read.words.Words;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Basis;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Sex;

/** Turns the blocks of an archive entry into tables, by their axes, content type and descriptions. */
public final class ArchiveReader {
    private static final Pattern COHORT = Words.anyOf(
            "generation tables?|tables? (?:de|par) generations?|cohorts?|years? of birth|birth years?|born");
    private static final Pattern BLEND = Pattern.compile("(?i)\\d ?% (?:fe)?male|males? (?:and|&) females? combined");
    private static final Pattern ABRIDGED = Words.anyOf("abridged|abreviadas?|abregees?");

    private static final Pattern BASE_YEAR = Pattern.compile(
            "(?i)(?:base (?:table for the )?year(?: is| was| of|:)?|(?:projected|adjusted) to(?: the year)?) ([12]\\d{3})\\b|(?<![-\\w])([12]\\d{3}) base\\b");

    private final ArchiveFile file;
    private final Field content;
    private final Drafts drafts;
    private final String format;
    private double sign = 1;

    private ArchiveReader(ArchiveFile file, String format, Drafts drafts) {
        this.file = file;
        this.content = Content.of(file);
        this.drafts = drafts;
        this.format = format;
    }

    /** Reads an entry, which came in the named format, into {@code drafts}. */
    public static void read(ArchiveFile file, String format, Drafts drafts) {
        new ArchiveReader(file, format, drafts).read();
    }

    /** The sex that an entry's title or description states. */
    public static Sex sex(ArchiveFile file) {
        return sexIn(file.name(), file.description());
    }

    private void read() {
        file.tables().forEach(Content::checkYearly);
        List<Shape> shapes = new ArrayList<>();
        Set<Note> refusals = new LinkedHashSet<>();
        for (Table table : file.tables()) {
            try {
                Content.check(file, table, content);
                shapes.add(Shape.of(table, drafts));
            } catch (BadInputException e) {
                refusals.add(e.note());
            }
        }
        if (shapes.isEmpty()) {
            throw refusals.isEmpty()
                    ? new BadInputException("it holds no table. Download it again.")
                    : BadInputException.of(refusals.iterator().next());
        }
        refusals.forEach(reason -> drafts.refuse(reason.withPlace("one of its tables is left out")));
        drafts.title = file.name();
        if (content == Field.IMPROVEMENT) {
            sign = Content.signOfFall(file, drafts);
        }
        List<List<Shape>> groups = Shape.group(shapes);
        for (int i = 0; i < groups.size(); i++) {
            List<Shape> group = groups.get(i);
            String description = group.get(0).description();
            Sex sex = groups.size() > 1
                    ? sexIn(description, file.name(), file.description())
                    : sexIn(file.name(), file.description(), description);
            Identity identity = Identity.of(year(groups.size() > 1 ? description : ""), sex, Basis.PERIOD)
                    .withHint("number", Integer.toString(i + 1))
                    .withSubject("description", groups.size() > 1 ? ownWords(group.get(0), groups) : "");
            read(group, identity);
        }
    }

    private void read(List<Shape> group, Identity identity) {
        Shape first = group.get(0);
        if (first.kind() == Kind.BY_YEAR) {
            readYears(first, identity);
            return;
        }
        TableDraft draft = drafts.table(identity);
        List<Cell> byAge = cells(group, Kind.BY_AGE);
        List<Cell> byDuration = cells(group, Kind.SELECT);
        if (!byDuration.isEmpty() && content == Field.QX) {
            try {
                SelectBlocks settled = new SelectBlocks(byDuration, byAge).settle(file, first.description(), drafts);
                byDuration = settled.select();
                byAge = settled.ultimate();
            } catch (BadInputException e) {
                draft.fail(e.note());
            }
        }
        byDuration.forEach(cell -> draft.putSelect(cell.outer(), cell.inner(), content, inUnits(cell, content)));
        boolean select = first.kind() == Kind.SELECT;
        if (select && content == Field.IMPROVEMENT) {
            draft.fail(
                    "the improvement scale runs by duration, but only age and calendar year can be read. Choose another scale.");
        }
        if (!(select && content == Field.FACTOR)) {
            putAges(byAge, draft, field(byAge));
        }
        String layout =
                select ? (byAge.isEmpty() ? "by age at selection and duration" : "select and ultimate") : "by age";
        drafts.recognise(
                format + ", " + layout + (!select && group.size() > 1 ? ", in " + group.size() + " blocks" : ""));
    }

    private void readYears(Shape shape, Identity identity) {
        boolean cohort = content == Field.QX && says(COHORT, shape.description() + " " + shape.axisNames());
        Map<Integer, List<Cell>> byYear =
                shape.cells().stream().collect(Collectors.groupingBy(Cell::inner, TreeMap::new, Collectors.toList()));
        boolean survivors = Lists.any(byYear.values(), cells -> field(cells) == Field.LX);
        byYear.forEach((year, cells) -> {
            TableDraft draft = drafts.table(identity.withLabel(
                    identity.label().withYear(year).withBasis(cohort ? Basis.COHORT : Basis.PERIOD)));
            putAges(cells, draft, survivors ? Field.LX : content);
        });
        drafts.recognise(format + ", by age and " + (cohort ? "year of birth" : "calendar year"));
    }

    private void putAges(List<Cell> cells, TableDraft draft, Field field) {
        List<Cell> given = Lists.filter(cells, Cell::isGiven);
        IntSummaryStatistics ages = given.stream().mapToInt(Cell::outer).summaryStatistics();
        boolean sparse = given.size() > 1 && ages.getMax() - ages.getMin() >= 2 * given.size() - 2;
        boolean infancy =
                given.size() > 2 && given.get(0).outer() == 0 && given.get(1).outer() == 1;
        if (sparse && field == Field.QX && !infancy && !says(ABRIDGED, file.description())) {
            draft.fail("it has yearly rates at central or sample ages only ("
                    + given.get(0).outer() + ", " + given.get(1).outer() + " and so on), which make no life table: "
                    + Row.quote(file.name()) + ". Choose a table with every age.");
        }
        String doubt = Content.doubt(file, field, cells);
        if (!doubt.isEmpty()) {
            draft.fail(doubt);
        }
        for (Cell cell : cells) {
            if (cell.outer() >= ages.getMin() && cell.outer() <= ages.getMax() && (!sparse || cell.isGiven())) {
                draft.put(new AgeLabel(cell.outer(), AgeLabel.BARE), field, inUnits(cell, field), 0);
            }
        }
    }

    private boolean says(Pattern words, String description) {
        return words.matcher(Words.plain(file.name() + " " + description)).find();
    }

    private double inUnits(Cell cell, Field field) {
        if (field.isRate()) {
            drafts.take("per");
        }
        double per = drafts.choices().unit;
        double value = cell.value() == 0 ? cell.value() : sign * cell.value();
        return per > 0 && field.isRate() ? Units.divide(value, per) : value;
    }

    private Field field(List<Cell> byAge) {
        List<Double> values =
                byAge.stream().map(Cell::value).filter(value -> !value.isNaN()).toList();
        return content == Field.QX && Content.areSurvivors(file, values) ? Field.LX : content;
    }

    /** A stated base year wins over the year in the name, which may be that of publication. */
    private OptionalInt year(String ownDescription) {
        if (content != Field.QX) {
            return OptionalInt.empty();
        }
        List<Integer> stated = baseYears(ownDescription + ". " + file.name() + ". " + file.description());
        if (stated.size() == 1) {
            return OptionalInt.of(stated.get(0));
        }
        OptionalInt own = Periods.within(ownDescription);
        OptionalInt named = own.isPresent() ? own : Periods.within(file.name());
        // The comments also speak of related tables, so they can only raise a doubt.
        List<Integer> mentioned = baseYears(file.comments());
        if (named.isPresent() && !mentioned.isEmpty() && !mentioned.contains(named.getAsInt())) {
            drafts.warn(
                    "base-year-in-doubt",
                    "its year is taken from its name, " + named.getAsInt()
                            + ", but its comments speak of the base year " + mentioned.get(0)
                            + ". Check which is meant before you project it.");
        }
        return named;
    }

    private static List<Integer> baseYears(String text) {
        List<MatchResult> matches = BASE_YEAR.matcher(text).results().toList();
        return Lists.distinct(matches, match -> Integer.valueOf(match.group(match.group(1) != null ? 1 : 2)));
    }

    private static List<Cell> cells(List<Shape> group, Kind kind) {
        return group.stream()
                .filter(shape -> shape.kind() == kind)
                .flatMap(shape -> shape.cells().stream())
                .toList();
    }

    private static Sex sexIn(String... texts) {
        Stream<Sex> stated = Stream.of(texts).map(text -> BLEND.matcher(text).find() ? Sex.TOTAL : Sexes.within(text));
        return stated.filter(sex -> sex != Sex.UNKNOWN).findFirst().orElse(Sex.UNKNOWN);
    }

    /** The words of a block's description that not every table of the entry shares. */
    private static String ownWords(Shape shape, List<List<Shape>> groups) {
        Predicate<String> shared =
                word -> Lists.all(groups, group -> group.get(0).words().contains(word));
        return Words.slug(String.join(" ", Lists.filter(shape.words(), shared.negate())));
    }
}
