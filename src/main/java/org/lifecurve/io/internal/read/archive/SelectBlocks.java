package org.lifecurve.io.internal.read.archive;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.io.internal.read.archive.ArchiveFile.Cell;
import org.lifecurve.io.internal.read.draft.Notes;
import org.lifecurve.io.internal.read.draft.SelectJoin;
import org.lifecurve.io.internal.read.words.Words;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.internal.Numerals;

/**
 * The select and ultimate rates of an entry, whose axes do not always mean what they declare.
 *
 * @param select the cells by age and duration
 * @param ultimate the cells by age
 */
record SelectBlocks(List<Cell> select, List<Cell> ultimate) {
    private static final Pattern BY_ATTAINED_AGE = Pattern.compile("\\[x ?- ?\\w] ?\\+");
    // The Continuous Mortality Investigation printed this series by attained age, and the archive copied the page.
    private static final Pattern SERIES_OF_92 = Pattern.compile("\\b[A-Z]{2,3}92\\b|\\b92\\W{0,2}[Ss]eries");

    /**
     * The same rates with the select ones by age at selection, and the ultimate ones by attained age.
     *
     * @throws BadInputException if no reading joins them
     */
    SelectBlocks settle(ArchiveFile file, String description, Notes notes) {
        SelectBlocks read = new SelectBlocks(Lists.filter(select, Cell::isGiven), ultimate);
        if (read.period() > 1 && read.runsByAttainedAge(file, description)) {
            read = read.bySelection();
            notes.inform(
                    "select-by-attained-age",
                    "its select rates are listed by attained age, although it declares age at selection, and are moved to their ages at selection.");
        }
        int period = read.period();
        SelectBlocks later = new SelectBlocks(read.select, Lists.map(ultimate, cell -> cell.moved(period)));
        boolean joinsLater = later.step() >= 1 && later.step() < SelectJoin.STEEPEST_USUAL;
        if (read.listsTheSameAges() && read.step() > SelectJoin.STEEPEST_USUAL && joinsLater) {
            notes.inform(
                    "ultimate-by-selection-age",
                    "its ultimate rates are listed by age at selection, and are moved " + read.period()
                            + " years on to their attained ages, where they join the select rates.");
            return later;
        }
        if (read.step() > SelectJoin.STEEPEST_POSSIBLE) {
            throw new BadInputException(
                    "its ultimate rates are " + Numerals.significant(read.step(), 2)
                            + " times the select rates of the year before, so what its ages mean cannot be settled. Check it against the published table, and save it as CSV.");
        }
        return read;
    }

    private boolean runsByAttainedAge(ArchiveFile file, String description) {
        int oldest = ages(select).getMax();
        // Lives that are too old to be newly selected still have their later durations.
        boolean staircase = Lists.none(select, cell -> cell.outer() == oldest && cell.inner() == firstDuration());
        boolean series = SERIES_OF_92.matcher(file.name() + " " + description).find();
        SelectBlocks moved = bySelection();
        boolean aboveUltimate = moved.ultimateOverLastSelect(moved.period() - 1) < 1;
        return BY_ATTAINED_AGE.matcher(Words.plain(description)).find() || ((staircase || series) && !aboveUltimate);
    }

    private SelectBlocks bySelection() {
        int first = firstDuration();

        List<Cell> moved = Lists.map(select, cell -> cell.moved(first - cell.inner()));
        return new SelectBlocks(Lists.filter(moved, cell -> cell.outer() >= 0), ultimate);
    }

    private boolean listsTheSameAges() {
        return ages(select).getMin() == ages(ultimate).getMin()
                && ages(ultimate).getMax() + period() <= AgeInterval.MAX_AGE;
    }

    private double step() {
        return ultimateOverLastSelect(period());
    }

    private double ultimateOverLastSelect(int yearsAfterSelection) {
        int last = firstDuration() + period() - 1;
        Map<Integer, Double> lastSelect = byAge(select.stream().filter(cell -> cell.inner() == last));
        Map<Integer, Double> later = byAge(ultimate.stream());
        return SelectJoin.typicalRatio(age ->
                later.getOrDefault(age, Double.NaN) / lastSelect.getOrDefault(age - yearsAfterSelection, Double.NaN));
    }

    private int firstDuration() {
        return Lists.any(select, cell -> cell.inner() == 0) ? 0 : 1;
    }

    private int period() {
        return select.stream().mapToInt(Cell::inner).max().orElse(0) - firstDuration() + 1;
    }

    private static Map<Integer, Double> byAge(Stream<Cell> cells) {
        return cells.collect(Collectors.toMap(Cell::outer, Cell::value, (first, second) -> first));
    }

    private static IntSummaryStatistics ages(List<Cell> cells) {
        return cells.stream().mapToInt(Cell::outer).summaryStatistics();
    }
}
