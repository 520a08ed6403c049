package org.lifecurve.io.internal.read.archive;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.io.internal.read.archive.ArchiveFile.Axis;
import org.lifecurve.io.internal.read.archive.ArchiveFile.Cell;
import org.lifecurve.io.internal.read.archive.ArchiveFile.Table;
import org.lifecurve.io.internal.read.cells.Row;
import org.lifecurve.io.internal.read.draft.Notes;
import org.lifecurve.io.internal.read.words.Words;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;

/**
 * A block of an archive entry with its axes sorted out. The values decide, since the declared axes can be wrong.
 *
 * @param kind what the block runs by
 * @param cells the values, with the age outermost, and the duration or year inside
 * @param description what the block is said to hold
 * @param axisNames the declared names of its axes
 * @param duration the one duration that a block by age is declared to be for, or -1
 */
record Shape(Kind kind, List<Cell> cells, String description, String axisNames, int duration) {
    private static final int FIRST_YEAR = 1500;
    private static final Pattern AGE_RANGE =
            Pattern.compile("(?:minimum|maximum|min|max)\\b[a-z ]*:? ?[\\d-]+(?: and over|\\+)?");
    private static final Pattern SELECT = Words.anyOf("select");
    private static final Pattern ONE_YEAR_SELECT = Pattern.compile("(?:one|1)[- ]year select");

    enum Kind {
        BY_AGE,
        SELECT,
        BY_YEAR
    }

    static Shape of(Table table, Notes notes) {
        List<Axis> axes = table.axes();
        String names = Lists.join(axes, " and ", Axis::name);
        List<Cell> cells = table.cells();
        if (Lists.all(cells, cell -> Double.isNaN(cell.value()))) {
            throw new BadInputException("it has no values. Download it again.");
        }
        int age = 0;
        while (age < axes.size() && !Words.plain(axes.get(age).name()).contains("age")) {
            age++;
        }
        boolean flat = Lists.all(cells, cell -> cell.inner() == Cell.NONE);
        boolean yearsInside = Lists.all(cells, cell -> cell.inner() >= FIRST_YEAR);
        boolean yearsOutside = !flat && Lists.all(cells, cell -> cell.outer() >= FIRST_YEAR);
        if (age == axes.size() && !axes.isEmpty()) {
            throw new BadInputException("it runs by " + Row.quote(names) + ", not by age: "
                    + Row.quote(table.description()) + ". Choose a table by age.");
        }
        if (yearsOutside || (!flat && !yearsInside && age == 1)) {
            cells = Lists.map(cells, Cell::turned);
        }
        IntSummaryStatistics ages = cells.stream().mapToInt(Cell::outer).summaryStatistics();
        if (ages.getMax() > AgeInterval.MAX_AGE || ages.getMin() < 0) {
            throw new BadInputException("age " + ages.getMax() + " is past the limit: ages run from 0 to "
                    + AgeInterval.MAX_AGE + ". Check the ages.");
        }
        Axis declared = axes.isEmpty() ? new Axis("", -1, -1) : axes.get(age);
        if (declared.min() >= 0
                && declared.min() < FIRST_YEAR
                && (declared.min() != ages.getMin() || declared.max() != ages.getMax())) {
            notes.inform(
                    "declared-ages-differ",
                    "it declares ages " + declared.min() + " to " + declared.max() + ", but its values run from "
                            + ages.getMin() + " to " + ages.getMax() + ". The values are trusted.");
        }
        Kind kind = flat ? Kind.BY_AGE : yearsInside || yearsOutside ? Kind.BY_YEAR : Kind.SELECT;
        Predicate<Axis> single = axis -> Words.plain(axis.name()).startsWith("dur") && axis.min() == axis.max();
        int duration = Lists.first(axes, single).map(Axis::min).orElse(-1);
        return new Shape(kind, cells, table.description(), names, duration);
    }

    /** Gathers the blocks that make one table: select rates with their ultimate rates, and runs of ages. */
    static List<List<Shape>> group(List<Shape> shapes) {
        List<List<Shape>> groups = new ArrayList<>();
        List<List<Shape>> awaitingUltimate = new ArrayList<>();
        for (int i = 0; i < shapes.size(); i++) {
            Shape shape = shapes.get(i).asSelectBefore(shapes.subList(i + 1, shapes.size()));
            List<Shape> last = groups.isEmpty() ? List.of() : groups.get(groups.size() - 1);
            if (!last.isEmpty() && shape.carriesOn(last)) {
                last.add(shape);
            } else if (shape.kind == Kind.BY_AGE && !awaitingUltimate.isEmpty()) {
                awaitingUltimate.forEach(group -> group.add(shape));
                awaitingUltimate.clear();
            } else {
                groups.add(new ArrayList<>(List.of(shape)));
                if (shape.kind == Kind.SELECT) {
                    awaitingUltimate.add(groups.get(groups.size() - 1));
                }
            }
        }
        return groups;
    }

    /** The words of the description, without its range of ages. */
    List<String> words() {
        String words = AGE_RANGE.matcher(Words.plain(description)).replaceAll(" ");
        return List.of(words.strip().split("[^\\p{L}\\d]+"));
    }

    // A select period of one year may be printed as a table by age, which only its description gives away.
    private Shape asSelectBefore(List<Shape> later) {
        if (kind != Kind.BY_AGE || later.isEmpty() || later.get(0).kind != Kind.BY_AGE) {
            return this;
        }
        String own = Words.plain(description);
        String next = Words.plain(later.get(0).description);
        boolean declared = duration >= 0 && later.get(0).duration == duration + 1;
        boolean described = next.contains("ultimate")
                ? SELECT.matcher(own).find()
                        && (!own.contains("ultimate") || (own.contains("select age") && !next.contains("select age")))
                : ONE_YEAR_SELECT.matcher(own).find() && !SELECT.matcher(next).find();
        if (!declared && !described) {
            return this;
        }
        List<Cell> select = Lists.map(cells, cell -> new Cell(cell.outer(), Math.max(0, duration), cell.value()));
        return new Shape(Kind.SELECT, select, description, axisNames, duration);
    }

    private boolean carriesOn(List<Shape> group) {
        Shape before = group.get(group.size() - 1);
        if (kind != before.kind || kind == Kind.BY_YEAR) {
            return false;
        }
        Set<List<Integer>> taken = new HashSet<>();
        for (Shape shape : Lists.filter(group, other -> other.kind == kind)) {
            shape.cells.forEach(cell -> taken.add(List.of(cell.outer(), cell.inner())));
        }
        boolean apart = Lists.none(cells, cell -> taken.contains(List.of(cell.outer(), cell.inner())));
        boolean grouped =
                cells.size() > 1 && cells.get(1).outer() - cells.get(0).outer() > 1;
        boolean afterInfancy = before.cells.size() <= 5 && before.cells.get(0).outer() == 0;
        return apart && (kind == Kind.SELECT || words().equals(before.words()) || (grouped && afterInfancy));
    }
}
