package org.lifecurve.io.internal.read.draft;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lifecurve.io.internal.read.cells.NumberStyle;
import org.lifecurve.io.internal.read.words.Field;
import org.lifecurve.rates.Basis;
import org.lifecurve.rates.DateOrder;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.MemberStatus;
import org.lifecurve.rates.Refusal;
import org.lifecurve.rates.Sex;
import org.lifecurve.rates.Weighting;

/** What the user has said about the inputs. A reader changes only its own fresh copy, so these never change in use. */
public final class Choices implements Cloneable {
    public Sex sex = Sex.UNKNOWN;
    public @Nullable Years years;
    public @Nullable Basis basis;
    public @Nullable Measure measure;
    public List<String> columns = List.of();
    public @Nullable String sheet;
    /** What rates are per, or 0 to go by the file. */
    public double unit;

    public @Nullable NumberStyle numbers;
    /** What values are taken to be when the file does not say. */
    public Field expected = Field.NONE;

    public boolean histories;
    public @Nullable Period period;
    public @Nullable Weighting weighting;
    public @Nullable DateOrder dateOrder;
    public boolean byYear;
    public boolean deathsAlone;
    public Set<Refusal> accepted = Set.of();
    public Map<String, MemberStatus> statuses = Map.of();

    /** The days of an investigation, both included. */
    public record Period(LocalDate first, LocalDate last) {
        @Override
        public String toString() {
            return first + ":" + last;
        }
    }

    /** A range of years, both ends included. */
    public record Years(int first, int last) {
        /** From the first of the labels' years to the last, if any has one. */
        static Optional<Years> of(List<Label> labels) {
            int[] years = labels.stream()
                    .flatMapToInt(label -> label.year().stream())
                    .sorted()
                    .toArray();
            return years.length == 0 ? Optional.empty() : Optional.of(new Years(years[0], years[years.length - 1]));
        }

        @Override
        public String toString() {
            return first == last ? Integer.toString(first) : first + ":" + last;
        }
    }

    public Choices copy() {
        try {
            return (Choices) clone();
        } catch (CloneNotSupportedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The choices that only some files have a use for. */
    List<String> made() {
        Map<String, Boolean> made = new LinkedHashMap<>();
        made.put("sheet", sheet != null);
        made.put("per", unit > 0);
        made.put("period", period != null);
        made.put("dates", dateOrder != null);
        made.put("status", !statuses.isEmpty());
        made.put("by-year", byYear);
        made.put("weight", weighting != null);
        return made.keySet().stream().filter(made::get).toList();
    }

    /** Whether nothing that the label says rules it out. */
    boolean admit(Label label) {
        OptionalInt year = label.year();
        boolean inYears = years == null
                || year.isEmpty()
                || (year.getAsInt() >= years.first() && year.getAsInt() <= years.last());
        boolean ofSex = sex == Sex.UNKNOWN || label.sex() == Sex.UNKNOWN || label.sex() == sex;
        return inYears && ofSex && (basis == null || label.basis() == basis);
    }

    /** Every choice, found by reflection so that a new one cannot be forgotten. */
    public List<?> all() {
        List<@Nullable Object> all = new ArrayList<>();
        try {
            for (var field : Choices.class.getFields()) {
                all.add(field.get(this));
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
        return all;
    }
}
