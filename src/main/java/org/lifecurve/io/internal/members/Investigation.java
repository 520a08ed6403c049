package org.lifecurve.io.internal.members;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lifecurve.io.internal.draft.Choices;
import org.lifecurve.io.internal.draft.Drafts;
import org.lifecurve.io.internal.draft.Identity;
import org.lifecurve.io.internal.words.Periods;
import org.lifecurve.io.internal.words.Words;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Basis;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Reconciliation;
import org.lifecurve.rates.Setting;
import org.lifecurve.rates.Sex;
import org.lifecurve.rates.Weighting;
import org.lifecurve.rates.internal.Numerals;

/** Takes the records of one file or sheet through a period, to tables and an account of every record. */
final class Investigation {
    private static final int MOST_LINES_IN_A_NOTE = 40;
    // Far above any pension in any currency, and far below where its square would overflow.
    private static final double MOST_AMOUNT = 1e18;
    private final Choices choices;
    private final LocalDate first;
    private final LocalDate last;
    private final boolean byYear;
    private final Map<Sex, ExposureCounts> counts = new EnumMap<>(Sex.class);
    private final Map<RecordFault, List<Integer>> faults = new EnumMap<>(RecordFault.class);
    private int otherSex;
    private int outside;
    private int used;
    private int deaths;

    /** Chosen years narrow the period, and each then has a table of its own. */
    Investigation(Choices.Period period, Choices choices) {
        this.choices = choices;
        Choices.Years years = choices.years;
        first = years != null && years.first() > period.first().getYear()
                ? LocalDate.of(years.first(), 1, 1)
                : period.first();
        last = years != null && years.last() < period.last().getYear()
                ? LocalDate.of(years.last(), 12, 31)
                : period.last();
        byYear = choices.byYear || years != null;
        if (first.isAfter(last)) {
            throw new BadInputException("the period " + period + " has no day in " + years + ".")
                    .withRemedy("Choose another year", Setting.YEAR);
        }
    }

    /** Counts every record, under its own sex or else under this one. */
    void count(MemberRecords records, Spells spells, Optional<Sex> everyone) {
        SeenMembers seen = new SeenMembers(records.size());
        for (int i = 0; i < records.size(); i++) {
            MemberRecords.Entry record = records.get(i);
            Spells.Checked checked = spells.of(record);
            Spells.Spell spell = checked.spell();
            Sex sex = everyone.orElse(record.sex());
            RecordFault fault = spell == null
                    ? checked.fault()
                    : isTooOld(spell)
                            ? RecordFault.TOO_OLD
                            : everyone.isEmpty() && sex != Sex.MALE && sex != Sex.FEMALE
                                    ? RecordFault.NO_SEX
                                    : isByAmounts() && !(record.amount() >= 0 && record.amount() < MOST_AMOUNT)
                                            ? RecordFault.NO_AMOUNT
                                            : seen.add(record.member()) ? null : RecordFault.REPEATED;
            if (fault != null) {
                faults.computeIfAbsent(fault, unused -> new ArrayList<>()).add(record.line());
            } else if (everyone.isEmpty() && choices.sex != Sex.UNKNOWN && sex != choices.sex) {
                otherSex++;
            } else if (spell != null) {
                add(spell, sex, isByAmounts() ? record.amount() : 1);
            }
        }
    }

    /** Hands over the tables, the account and the notes. */
    void finish(String sheet, Drafts drafts) {
        String place = drafts.source() + (sheet.isEmpty() ? "" : ", sheet " + sheet);
        Reconciliation account = new Reconciliation(
                place,
                first,
                last,
                faults.entrySet().stream()
                        .map(fault ->
                                new Reconciliation.Exclusion(fault.getKey().reason(), fault.getValue()))
                        .toList(),
                otherSex,
                outside,
                used,
                deaths - (int) total(ExposureCounts::lives).deaths(),
                total(ExposureCounts::lives),
                isByAmounts() ? Optional.of(total(ExposureCounts::weighted)) : Optional.empty());
        int before = drafts.size();
        counts.forEach((sex, own) -> {
            for (int year : byYear
                    ? IntStream.rangeClosed(first.getYear(), last.getYear()).toArray()
                    : new int[] {Periods.middle(first.getYear(), last.getYear())}) {
                if (!own.isEmpty(year)) {
                    drafts.counted(
                            Identity.of(OptionalInt.of(year), sex, Basis.PERIOD)
                                    .withHint(Identity.SHEET, Words.slug(sheet)),
                            label -> own.rates(label, year, isByAmounts() ? Weighting.AMOUNTS : Weighting.LIVES));
                }
            }
        });
        if (drafts.size() == before) {
            throw nothingUsed(account);
        }
        drafts.reconcile(account);
        Note counted = Note.information(
                "members-counted",
                "of " + Numerals.count(account.records(), "record") + ", " + Numerals.grouped(used) + " give "
                        + Numerals.count((long) account.lives().deaths(), "death") + " in "
                        + Numerals.decimals(account.lives().exposure(), 2) + " years of exposure from " + first + " to "
                        + last + "." + (isByAmounts() ? " Each counts as their amount." : ""));
        drafts.note(
                choices.histories && !byYear && first.getYear() < last.getYear()
                        ? counted.withRemedy("For a trend, count each year apart", Setting.BY_YEAR)
                        : counted);
        faults.forEach((fault, lines) -> drafts.note(Note.warning("records-left-out", describe(fault, lines))));
    }

    private void add(Spells.Spell spell, Sex sex, double weight) {
        deaths += spell.died() ? 1 : 0;
        if (counts.computeIfAbsent(sex, unused -> new ExposureCounts(first, last, byYear))
                .add(spell, weight)) {
            used++;
        } else {
            outside++;
        }
    }

    private boolean isByAmounts() {
        return choices.weighting == Weighting.AMOUNTS;
    }

    private boolean isTooOld(Spells.Spell spell) {
        return Math.min(spell.exit(), last.toEpochDay()) - spell.birth().toEpochDay()
                > Spells.OLDEST * ExposureCounts.DAYS_A_YEAR;
    }

    private Reconciliation.Totals total(Function<ExposureCounts, Reconciliation.Totals> part) {
        List<Reconciliation.Totals> parts = counts.values().stream().map(part).toList();
        return new Reconciliation.Totals(
                parts.stream().mapToDouble(Reconciliation.Totals::deaths).sum(),
                parts.stream().mapToDouble(Reconciliation.Totals::exposure).sum());
    }

    private BadInputException nothingUsed(Reconciliation account) {
        StringJoiner words = new StringJoiner(" ")
                .add("none of its " + Numerals.count(account.records(), "record") + " gives exposure from " + first
                        + " to " + last + ".");
        faults.forEach((fault, lines) -> words.add(describe(fault, lines)));
        BadInputException problem = new BadInputException(words.toString());
        problem = outside > 0
                ? problem.withRemedy("Choose a period in which there were members", Setting.PERIOD)
                : problem;
        problem = used > 0
                ? problem.withRemedy("Every amount is 0, so count lives", Setting.WEIGHT, Weighting.LIVES.toString())
                : problem;
        return otherSex > 0 ? problem.withRemedy("Choose another sex", Setting.SEX) : problem;
    }

    private static String describe(RecordFault fault, List<Integer> lines) {
        int shown = Math.min(lines.size(), MOST_LINES_IN_A_NOTE);
        return Numerals.count(lines.size(), "record") + (lines.size() == 1 ? " is" : " are") + " left out for "
                + fault.reason() + (lines.size() == 1 ? ": line " : ": lines ")
                + lines.subList(0, shown).stream().map(String::valueOf).collect(Collectors.joining(", "))
                + (shown < lines.size() ? " and more, which the reconciliation lists. " : ". ") + fault.advice() + ".";
    }
}
