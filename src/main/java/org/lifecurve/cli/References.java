package org.lifecurve.cli;

import java.util.List;
import java.util.function.Function;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Labelled;
import org.lifecurve.rates.Sex;

/**
 * The tables after {@code --against}, and which of them an input is compared with.
 *
 * @param acrossSexes whether an input is meant to meet a table of another sex
 */
record References(List<Labelled> tables, boolean acrossSexes) {
    /**
     * The only reference, or else the one of the same sex, year, basis and name, as far as is needed to tell them
     * apart. A lone input is compared with all that are left.
     */
    List<Labelled> matching(Label input, boolean lone) {
        List<Labelled> left = narrowed(tables, input, Label::sex);
        boolean otherSex = !acrossSexes
                && input.sex() != Sex.UNKNOWN
                && tables.size() > 1
                && left.stream()
                        .allMatch(table -> table.label().sex() != input.sex()
                                && table.label().sex() != Sex.UNKNOWN);
        List<Labelled> sameYear = narrowed(left, input, Label::year);
        if (sameYear.get(0).label().year().equals(input.year())) {
            left = namesakes(narrowed(narrowed(sameYear, input, Label::basis), input, Label::table), input);
        }
        if (!lone && (left.size() > 1 || otherSex)) {
            throw new BadInputException("none of the " + tables.size() + " tables after --against is the one for this"
                    + " year and sex. Give one reference, choose one with --against-year and --against-sex, or choose"
                    + " inputs that have one with --year and --sex.");
        }
        return left;
    }

    /** The fits of one table under several laws have its name, with the law's after it. */
    private static List<Labelled> namesakes(List<Labelled> tables, Label input) {
        List<Labelled> same = tables.stream()
                .filter(table -> input.table().startsWith(table.label().table() + "-"))
                .toList();
        return same.isEmpty() ? tables : same;
    }

    private static List<Labelled> narrowed(List<Labelled> tables, Label input, Function<Label, Object> part) {
        List<Labelled> same = tables.stream()
                .filter(table -> part.apply(table.label()).equals(part.apply(input)))
                .toList();
        return same.isEmpty() ? tables : same;
    }
}
