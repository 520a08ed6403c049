package org.lifecurve.rates;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The account of a member file, from the records read to the deaths and exposure used. It holds counts, totals and line
 * numbers, and nothing about any one person.
 *
 * @param source the file, and the sheet of a workbook
 * @param first the first day of the investigation
 * @param last its last day
 * @param exclusions the records that cannot be used, by reason
 * @param otherSex the sound records that are not of the chosen sex
 * @param outsidePeriod the sound records with neither a day nor a death in the period
 * @param used the records that give exposure or a death
 * @param members the lives in those records
 * @param statuses every status word, the commonest first
 * @param otherExits the members who left alive in the period
 * @param deathsLost the deaths, in the period or of no known date, among the records that cannot be used
 * @param deathsOutsidePeriod the deaths before or after the period, in the sound records
 * @param lives the deaths and the years of exposure used
 * @param amounts the same with each member counted as their amount, if that was asked for
 */
public record Reconciliation(
        String source,
        LocalDate first,
        LocalDate last,
        List<Exclusion> exclusions,
        int otherSex,
        int outsidePeriod,
        int used,
        int members,
        List<Status> statuses,
        int otherExits,
        int deathsLost,
        int deathsOutsidePeriod,
        Totals lives,
        Optional<Totals> amounts) {
    /**
     * The records that share a fault.
     *
     * @param reason the fault, such as {@code exit before entry}
     * @param lines the line of each in its file or sheet, in order
     */
    public record Exclusion(String reason, List<Integer> lines) {
        /** Copies the lines. */
        public Exclusion {
            lines = List.copyOf(lines);
        }
    }

    /**
     * The records that share a status.
     *
     * @param word as the file has it
     * @param meaning what it is taken to mean: died, left, alive or unclear
     * @param records how many have it
     */
    public record Status(String word, String meaning, int records) {}

    /**
     * An experience over all ages.
     *
     * @param deaths the deaths in the period
     * @param exposure the central exposure, in years
     */
    public record Totals(double deaths, double exposure) {}

    /**
     * One line of the account.
     *
     * @param label what is counted
     * @param value how many or how much
     * @param places the decimal places to show
     */
    public record Step(String label, double value, int places) {}

    /** Copies the lists. */
    public Reconciliation {
        exclusions = List.copyOf(exclusions);
        statuses = List.copyOf(statuses);
    }

    /** The number of records that cannot be used. */
    public int excluded() {
        return exclusions.stream()
                .mapToInt(exclusion -> exclusion.lines().size())
                .sum();
    }

    /** The number of records read. */
    public int records() {
        return excluded() + otherSex + outsidePeriod + used;
    }

    /** The account line by line, ready for a table. */
    public List<Step> steps() {
        List<Step> steps = new ArrayList<>();
        steps.add(new Step("records read", records(), 0));
        statuses.forEach(
                each -> steps.add(new Step("status " + each.word() + ": " + each.meaning(), each.records(), 0)));
        exclusions.forEach(each ->
                steps.add(new Step("left out: " + each.reason(), each.lines().size(), 0)));
        if (otherSex > 0) {
            steps.add(new Step("of the other sex", otherSex, 0));
        }
        steps.add(new Step("outside the period", outsidePeriod, 0));
        steps.add(new Step("records used", used, 0));
        steps.add(new Step("lives", members, 0));
        steps.add(new Step("exits that are not deaths", otherExits, 0));
        steps.add(new Step("deaths lost with the records left out", deathsLost, 0));
        steps.add(new Step("deaths in the sound records", lives.deaths() + deathsOutsidePeriod, 0));
        steps.add(new Step("deaths outside the period", deathsOutsidePeriod, 0));
        steps.add(new Step("deaths used", lives.deaths(), 0));
        steps.add(new Step("years of exposure", lives.exposure(), 2));
        amounts.ifPresent(money -> {
            steps.add(new Step("deaths by amounts", money.deaths(), 0));
            steps.add(new Step("exposure by amounts", money.exposure(), 0));
        });
        return List.copyOf(steps);
    }
}
