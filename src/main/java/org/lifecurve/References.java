package org.lifecurve;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.lifecurve.forecast.Input;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Sex;

/**
 * The tables to compare against, and which of them an input meets.
 *
 * @param source what the tables were chosen from
 * @param inputNames those of the inputs, since one country's files may be named apart
 * @param acrossSexes whether an input is meant to meet a table of another sex
 */
public record References(List<Input> tables, Mortality source, PopulationNames inputNames, boolean acrossSexes) {
    /** The references of this year, if one is given. They are of another sex by choice, or for want of the same. */
    public static References of(Mortality given, OptionalInt year, boolean sexChosen, Mortality inputs) {
        Mortality references = given.apartFrom(inputs);
        Predicate<OptionalInt> wanted = own -> year.isEmpty() || own.isEmpty() || own.equals(year);
        List<Input> tables = references.all().stream()
                .filter(table -> wanted.test(table.label().year()))
                .toList();
        if (tables.isEmpty()) {
            throw new BadInputException("there is no table to compare against.")
                    .withRemedy("Check the reference", "against")
                    .withRemedy("Check its year", "against-year");
        }
        Set<Sex> sexes = tables.stream().map(table -> table.label().sex()).collect(Collectors.toSet());
        boolean noneAlike = inputs.all().stream()
                .noneMatch(input -> sexes.contains(input.label().sex()));
        return new References(tables, references, inputs.names(), sexChosen || noneAlike);
    }

    /** What people call the references. */
    public PopulationNames names() {
        return source.names();
    }

    /**
     * The only reference, or else the one of the same sex, year, basis and name, as far as is needed to tell them
     * apart. A lone input is compared with all that are left.
     */
    public List<Input> matching(Label input, boolean lone) {
        List<Input> left = narrowed(tables, table -> table.sex() == input.sex());
        boolean otherSex = !acrossSexes
                && input.sex() != Sex.UNKNOWN
                && tables.size() > 1
                && left.stream()
                        .map(table -> table.label().sex())
                        .noneMatch(sex -> sex == input.sex() || sex == Sex.UNKNOWN);
        left = narrowed(left, table -> table.year().equals(input.year()));
        if (!lone || left.get(0).label().year().equals(input.year())) {
            left = narrowed(left, table -> table.basis() == input.basis());
            left = narrowed(left, table -> names().title(table.table()).equals(inputNames.title(input.table())));
            left = narrowed(left, table -> table.table().equals(input.table()));
            // The fits of one table under several laws have its name, with the law's after it.
            left = narrowed(left, table -> input.table().startsWith(table.table() + "-"));
        }
        if (!lone && (left.size() > 1 || otherSex)) {
            throw new BadInputException("none of the " + tables.size() + " references is the one for this name, year"
                            + " and sex. Give one reference, or choose inputs that each have their own.")
                    .withRemedy("Or choose the references' year", "against-year")
                    .withRemedy("Or their sex", "against-sex");
        }
        return left;
    }

    private static List<Input> narrowed(List<Input> tables, Predicate<Label> alike) {
        List<Input> same =
                tables.stream().filter(table -> alike.test(table.label())).toList();
        return same.isEmpty() ? tables : same;
    }
}
