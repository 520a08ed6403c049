package org.lifecurve.io.internal.read.members;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifecurve.io.internal.Lists;
import org.lifecurve.io.internal.read.cells.Row;
import org.lifecurve.io.internal.read.draft.Choices;
import org.lifecurve.io.internal.read.draft.Drafts;
import org.lifecurve.io.internal.read.draft.Identity;
import org.lifecurve.io.internal.read.members.Spells.Spell;
import org.lifecurve.io.internal.read.members.StatusWords.Word;
import org.lifecurve.io.internal.read.words.Periods;
import org.lifecurve.io.internal.read.words.Words;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Basis;
import org.lifecurve.rates.MemberStatus;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Reconciliation;
import org.lifecurve.rates.Refusal;
import org.lifecurve.rates.Sex;
import org.lifecurve.rates.Weighting;
import org.lifecurve.rates.internal.Numerals;

/** Takes the records of one file or sheet through a period, to tables and an account of every record. */
final class Investigation {
    private static final int MOST_LINES_IN_A_NOTE = 40;
    private static final double MOST_SHIFT = 0.01;
    private static final int MOST_WORDS_ASKED = 8;
    // A family may share a number. One that more people share is a branch's, or stands for none.
    private static final int MOST_SHARING = 8;
    // Systems that allow no amount of 0 hold a penny or a pound in its place.
    private static final double TOKEN_SHARE_OF_MEAN = 0.001;

    private final Choices choices;
    private final LocalDate first;
    private final LocalDate last;
    private final boolean byYear;
    private final Map<Sex, ExposureCounts> counts = new EnumMap<>(Sex.class);
    private final Map<RecordFault, List<Integer>> faults = new EnumMap<>(RecordFault.class);
    private final Map<Word, Integer> unclear = new LinkedHashMap<>();
    private final MemberLives lives = new MemberLives();
    private final LostExperience experience;
    private final List<List<Spell>> deathsOfNoAmount = new ArrayList<>();
    private final Optional<Sex> everyone;
    private double token;
    private int livingOfNoAmount;
    private int unclearExits;
    private int members;
    private int exits;
    private int otherSex;
    private int outside;
    private int used;
    private int deaths;

    /** Chosen years narrow the period, and each then has a table. Each record has its own sex, or else everyone's. */
    Investigation(Choices.Period period, Choices choices, Optional<Sex> everyone) {
        this.choices = choices;
        this.everyone = everyone;
        Choices.Years years = choices.years;
        first = years != null && years.first() > period.first().getYear()
                ? LocalDate.of(years.first(), 1, 1)
                : period.first();
        last = years != null && years.last() < period.last().getYear()
                ? LocalDate.of(years.last(), 12, 31)
                : period.last();
        byYear = choices.byYear || years != null;
        experience = new LostExperience((int) first.toEpochDay(), (int) last.toEpochDay() + 1);
        if (first.isAfter(last)) {
            throw new BadInputException("the period " + period + " has no day in " + years + ".")
                    .withRemedy("Choose another year", "year");
        }
    }

    void count(MemberRecords records, Spells spells) {
        token = isByAmounts() ? TOKEN_SHARE_OF_MEAN * records.meanAmount() : 0;
        Collection<List<Integer>> repeated = records.repeated();
        repeated.removeIf(places -> places.size() > MOST_SHARING
                && Lists.distinct(places, i -> records.get(i).birth()).size() > MOST_SHARING);
        BitSet merged = new BitSet();
        for (List<Integer> places : repeated) {
            places.forEach(merged::set);
            people(places.stream().map(records::get).map(spells::of).filter(row -> row.fault() == null))
                    .forEach(lives::learnFrom);
        }
        for (List<Integer> places : repeated) {
            people(places.stream().map(records::get).map(spells::of).filter(this::isSound))
                    .forEach(rows -> count(rows, lives.merge(rows)));
        }
        for (int i = merged.nextClearBit(0); i < records.size(); i = merged.nextClearBit(i + 1)) {
            List<Spell> row = List.of(spells.of(records.get(i)));
            if (isSound(row.get(0))) {
                count(row, row);
            }
        }
        // Members may have no pension, but not the dead more often than the living, beyond chance.
        int others = Math.max(1, members - deaths - livingOfNoAmount);
        double usual = total(ExposureCounts::lives).deaths() * livingOfNoAmount / others;
        if (deathsOfNoAmount.size() > usual + 2 * Math.sqrt(usual)) {
            for (List<Spell> life : deathsOfNoAmount) {
                Spell end = life.get(life.size() - 1);
                Spell whole = end.during(life.get(0).entry(), end.exit(), 0, true);
                leaveOut(RecordFault.NO_PENSION, List.of(end), List.of(whole));
            }
            used -= deathsOfNoAmount.size();
        } else {
            deathsOfNoAmount.forEach(life -> add(0, life));
        }
        faults.values().forEach(Collections::sort);
    }

    /** A widow may have her husband's number, but not his date of birth. */
    private static Collection<List<Spell>> people(Stream<Spell> rows) {
        return rows.collect(Collectors.groupingBy(Spell::birth)).values();
    }

    private boolean isSound(Spell row) {
        RecordFault fault = row.fault();
        if (fault != null) {
            leaveOut(fault, List.of(row), List.of(row));
        }
        return fault == null;
    }

    private void count(List<Spell> rows, List<Spell> life) {
        Spell end = life.get(life.size() - 1);
        boolean open = end.exit() == Spells.OPEN;
        if (Math.min(end.exit(), last.toEpochDay()) - end.birth() > Spells.OLDEST * ExposureCounts.DAYS_A_YEAR) {
            leaveOut(RecordFault.TOO_OLD, rows, life);
        } else if (everyone.isEmpty() && sex(end) == Sex.UNKNOWN) {
            leaveOut(RecordFault.NO_SEX, rows, life);
        } else if (everyone.isEmpty() && choices.sex != Sex.UNKNOWN && sex(end) != choices.sex) {
            otherSex += rows.size();
        } else if (end.doubtful() && (open || (endsInPeriod(end) && !isStillMemberAtTheEnd(end)))) {
            unclear.merge(end.status(), 1, Integer::sum);
            leaveOut(RecordFault.UNCLEAR_STATUS, rows, life);
        } else if (!(end.amount() >= 0)) {
            leaveOut(RecordFault.NO_AMOUNT, rows, life);
        } else if (end.amount() <= token && end.died() && endsInPeriod(end)) {
            deathsOfNoAmount.add(life);
            used += rows.size();
        } else {
            add(rows.size(), life);
        }
    }

    /** Some extracts give those who remain the last day as their exit. */
    private boolean isStillMemberAtTheEnd(Spell end) {
        return end.exit() == last.toEpochDay() && !end.status().usual.isUnclear();
    }

    private boolean isUnexplained(Spell end) {
        return end.status().fate(true).isUnclear()
                || (end.status().fate(true) == Fate.ALIVE && end.exit() < last.toEpochDay());
    }

    private boolean endsInPeriod(Spell spell) {
        return spell.exit() >= first.toEpochDay() && spell.exit() <= last.toEpochDay();
    }

    private Sex sex(Spell spell) {
        return everyone.orElse(spell.sex() == Sex.TOTAL ? Sex.UNKNOWN : spell.sex());
    }

    private void leaveOut(RecordFault fault, List<Spell> rows, List<Spell> life) {
        rows.forEach(row ->
                faults.computeIfAbsent(fault, unused -> new ArrayList<>()).add(row.line()));
        life.forEach(spell -> experience.lose(sex(spell), spell));
    }

    /** Hands over the tables, the account and the notes. */
    void finish(String sheet, StatusWords words, Drafts drafts) {
        refuseBias();
        String source = drafts.origin.source();
        String place = source + (sheet.isEmpty() ? "" : ", sheet " + sheet);
        List<Reconciliation.Exclusion> excluded = new ArrayList<>();
        faults.forEach((fault, lines) -> excluded.add(new Reconciliation.Exclusion(fault.reason, lines)));
        Reconciliation account = new Reconciliation(
                place,
                first,
                last,
                excluded,
                otherSex,
                outside,
                used,
                members,
                words.counts(),
                exits,
                experience.deaths,
                deaths - (int) total(ExposureCounts::lives).deaths(),
                total(ExposureCounts::lives),
                isByAmounts() ? Optional.of(total(ExposureCounts::weighted)) : Optional.empty());
        int before = drafts.size();
        int middle = Periods.middle(first.getYear(), last.getYear());
        int[] years =
                byYear ? IntStream.rangeClosed(first.getYear(), last.getYear()).toArray() : new int[] {middle};
        String span = byYear || first.getYear() == last.getYear() ? "" : first.getYear() + "-" + last.getYear();
        counts.forEach((sex, own) -> {
            for (int year : years) {
                if (!own.isEmpty(year)) {
                    Identity identity = Identity.of(OptionalInt.of(year), sex, Basis.PERIOD)
                            .withHint(Identity.SHEET, Words.slug(sheet));

                    drafts.ready(
                                    identity,
                                    label -> own.rates(label, year, isByAmounts())
                                            .source(source)
                                            .build())
                            .span(span);
                }
            }
        });
        if (drafts.size() == before) {
            throw nothingUsed(account);
        }
        drafts.reconciliations.add(account);
        Note counted = Note.information(
                "members-counted",
                "of " + Numerals.count(account.records(), "record") + ", " + Numerals.grouped(used) + " give "
                        + Numerals.count((long) account.lives().deaths(), "death") + " in "
                        + Numerals.decimals(account.lives().exposure(), 2) + " years of exposure from " + first + " to "
                        + last + "." + (isByAmounts() ? " Each counts as their amount." : ""));
        boolean forTrend = choices.histories && !span.isEmpty();
        drafts.note(forTrend ? counted.withRemedy("For a trend, count each year apart", "by-year") : counted);
        if (unclearExits > MOST_SHIFT * deaths) {
            drafts.note(Note.warning(
                            "exits-not-deaths",
                            Numerals.count(unclearExits, "exit")
                                    + " with no date of death, and a status that does not say why, count as no death.")
                    .withRemedy("Say what the status means", "status"));
        }
        if (livingOfNoAmount > MOST_SHIFT * members) {
            drafts.warn(
                    "amounts-of-nothing",
                    Numerals.count(livingOfNoAmount, "living member")
                            + " with an amount of 0, or next to it, count for nothing. Fill in any that is only unknown.");
        }
        if (members < used) {
            String amounts = lives.revisesAmounts()
                    ? " A later amount takes the place of an earlier one, as the rows of the dead show."
                    : " Different amounts that run together are added, and a repeated one counts once.";
            String merged = "each member's rows are merged, into " + Numerals.grouped(members) + " lives.";
            drafts.inform("rows-merged", merged + (isByAmounts() ? amounts : ""));
        }
        faults.forEach((fault, lines) -> drafts.note(Refusal.RECORDS_LEFT_OUT.warning(describe(fault, lines))));
    }

    private void add(int rows, List<Spell> life) {
        Spell end = life.get(life.size() - 1);
        ExposureCounts table = counts.computeIfAbsent(sex(end), unused -> new ExposureCounts(first, last, byYear));
        boolean counted = false;
        for (Spell spell : life) {
            if (table.add(spell)) {
                counted = true;
                Spell sure =
                        spell.doubtful() ? spell.during(spell.entry(), spell.exit(), spell.amount(), false) : spell;
                experience.use(sex(end), sure);
            }
        }
        deaths += end.died() ? 1 : 0;
        unclearExits += !end.died() && endsInPeriod(end) && isUnexplained(end) ? 1 : 0;
        exits += !end.died() && endsInPeriod(end) ? 1 : 0;
        livingOfNoAmount += counted && end.amount() <= token && !end.died() ? 1 : 0;
        members += counted ? 1 : 0;
        used += counted ? rows : 0;
        outside += counted ? 0 : rows;
    }

    /** Records are left out only while that cannot move actual over expected deaths by more than about 1%. */
    private void refuseBias() {
        boolean accepted = choices.accepted.contains(Refusal.RECORDS_LEFT_OUT);
        boolean material = experience.share() > MOST_SHIFT || members == 0;
        if (Lists.any(unclear.keySet(), word -> word.usual == Fate.EITHER || (material && !accepted))) {
            throw askMeanings();
        }
        if (isByAmounts() && lives.dissenters() > MOST_SHIFT * deaths) {
            throw BadInputException.of(
                            Note.failure(
                                    "amounts-unclear",
                                    "some members' rows are a history of one pension, and others are several pensions, so their amounts cannot be added up. Remove the rows that are out of date."))
                    .withRemedy("Or count lives", "weight", Weighting.LIVES.toString());
        }
        if (material && members > 0 && !accepted) {
            Note problem = Refusal.RECORDS_LEFT_OUT.warning(
                    "the records that cannot be used hold " + Numerals.count(experience.deaths, "death")
                            + ", and could move actual over expected deaths by " + Math.round(100 * experience.share())
                            + "%." + describeFaults());
            if (faults.containsKey(RecordFault.NO_PENSION) || faults.containsKey(RecordFault.NO_AMOUNT)) {
                problem = problem.withRemedy("Or count lives", "weight", Weighting.LIVES.toString());
            }
            throw Refusal.RECORDS_LEFT_OUT.refuse(problem);
        }
    }

    private BadInputException askMeanings() {
        List<Word> words = unclear.keySet().stream()
                .sorted(Comparator.comparing(word -> -unclear.getOrDefault(word, 0)))
                .limit(MOST_WORDS_ASKED)
                .toList();
        List<String> counted = Lists.map(
                words,
                word -> Row.quote(word.text) + " (" + Numerals.count(unclear.getOrDefault(word, 0), "member") + ")");
        BadInputException problem = BadInputException.of(Note.failure(
                "status-unclear",
                "the status " + Numerals.list(counted) + (words.size() < unclear.size() ? ", and others," : "")
                        + " may or may not mean that the member died."));
        for (MemberStatus meaning : MemberStatus.values()) {
            String lead = meaning == MemberStatus.DIED ? "Say that " + Row.quote(words.get(0).text) + " means " : "Or ";
            problem = problem.withRemedy(lead + meaning, "status", words.get(0).text + "=" + meaning);
        }
        return problem;
    }

    private boolean isByAmounts() {
        return choices.weighting == Weighting.AMOUNTS;
    }

    private Reconciliation.Totals total(Function<ExposureCounts, Reconciliation.Totals> part) {
        List<Reconciliation.Totals> parts = Lists.map(counts.values(), part);
        return new Reconciliation.Totals(
                parts.stream().mapToDouble(Reconciliation.Totals::deaths).sum(),
                parts.stream().mapToDouble(Reconciliation.Totals::exposure).sum());
    }

    private BadInputException nothingUsed(Reconciliation account) {
        BadInputException problem = new BadInputException("none of its " + Numerals.count(account.records(), "record")
                + " gives exposure from " + first + " to " + last + "." + describeFaults());
        problem = outside > 0 ? problem.withRemedy("Choose a period in which there were members", "period") : problem;
        problem = used > 0
                ? problem.withRemedy("Every amount is 0, so count lives", "weight", Weighting.LIVES.toString())
                : problem;
        return otherSex > 0 ? problem.withRemedy("Choose another sex", "sex") : problem;
    }

    private String describeFaults() {
        return Lists.join(faults.entrySet(), "", fault -> " " + describe(fault.getKey(), fault.getValue()));
    }

    private static String describe(RecordFault fault, List<Integer> lines) {
        int shown = Math.min(lines.size(), MOST_LINES_IN_A_NOTE);
        return Numerals.count(lines.size(), "record") + (lines.size() == 1 ? " is" : " are") + " left out for "
                + fault.reason + (lines.size() == 1 ? ": line " : ": lines ")
                + Lists.join(lines.subList(0, shown), ", ", String::valueOf)
                + (shown < lines.size() ? " and more, which the reconciliation lists. " : ". ") + fault.advice + ".";
    }
}
