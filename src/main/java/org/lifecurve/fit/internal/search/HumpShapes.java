package org.lifecurve.fit.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.lifecurve.law.Law;
import org.lifecurve.law.Parameter;
import org.lifecurve.law.Parameter.Role;
import org.lifecurve.rates.AgeInterval;

/**
 * A grid of the humps that a box allows, by age and by width. They do not depend on the data, so a batch tabulates
 * them once. Immutable.
 */
final class HumpShapes {
    // At so small a level, q is proportional to it in any law.
    private static final double FAINT = 1e-6;

    private final int level;
    private final int age;
    private final int[] widths;
    private final double[] ages;
    private final int columns;
    private final List<double[]> widthValues = new ArrayList<>();
    private final List<double[]> profiles = new ArrayList<>();

    private HumpShapes(SearchBounds box, int level, int age) {
        List<Parameter> parameters = box.law().parameters();
        this.level = level;
        this.age = age;
        widths = IntStream.range(0, parameters.size())
                .filter(i -> i != level && i != age && parameters.get(i).term().equals(Law.HUMP))
                .toArray();
        ages = box.typicalValues(age);
        columns =
                IntStream.of(widths).map(i -> box.typicalValues(i).length).max().orElse(1);
        for (int column = 0; column < columns; column++) {
            double[] values = new double[widths.length];
            for (int i = 0; i < values.length; i++) {
                double[] typical = box.typicalValues(widths[i]);
                values[i] = typical[column * typical.length / columns];
            }
            widthValues.add(values);
        }
        for (int shape = 0; shape < size(); shape++) {
            profiles.add(tabulate(box, shape));
        }
    }

    /** Empty unless the law has a hump with a level and an age. */
    static Optional<HumpShapes> of(SearchBounds box) {
        OptionalInt level = box.law().find(Role.LEVEL, Law.HUMP);
        OptionalInt age = box.law().find(Role.HUMP_AGE, Law.HUMP);
        return level.isPresent() && age.isPresent()
                ? Optional.of(new HumpShapes(box, level.getAsInt(), age.getAsInt()))
                : Optional.empty();
    }

    int size() {
        return ages.length * columns;
    }

    /** The parameter that sets the hump's height. */
    int level() {
        return level;
    }

    /** The parameter that sets the hump's age. */
    int age() {
        return age;
    }

    /** What a hump of level 1 adds to q, by age from 0, in an array that must not be changed. */
    double[] profile(int shape) {
        return profiles.get(shape);
    }

    /** These values with the hump's age and width replaced. */
    double[] applied(int shape, double[] values) {
        double[] changed = withWidth(shape % columns, values);
        changed[age] = ages[shape / columns];
        return changed;
    }

    /** These values with the hump's sharpness at its highest typical value. */
    double[] narrowest(double[] values) {
        return withWidth(columns - 1, values);
    }

    /** These values with the hump's sharpness at its lowest typical value. */
    double[] broadest(double[] values) {
        return withWidth(0, values);
    }

    /** Whether no neighbour on the grid has a lower score. */
    boolean isLowestNearby(int shape, double[] scores) {
        int row = shape / columns;
        int column = shape % columns;
        return !(row > 0 && scores[shape - columns] < scores[shape])
                && !(row + 1 < ages.length && scores[shape + columns] < scores[shape])
                && !(column > 0 && scores[shape - 1] < scores[shape])
                && !(column + 1 < columns && scores[shape + 1] < scores[shape]);
    }

    private double[] withWidth(int column, double[] values) {
        double[] changed = values.clone();
        for (int i = 0; i < widths.length; i++) {
            changed[widths[i]] = widthValues.get(column)[i];
        }
        return changed;
    }

    private double[] tabulate(SearchBounds box, int shape) {
        List<Parameter> parameters = box.law().parameters();
        double[] alone = new double[parameters.size()];
        Arrays.setAll(alone, i -> parameters.get(i).role() == Role.LEVEL ? 0 : box.likeliest(i));
        alone[level] = FAINT;
        double[] profile = new double[AgeInterval.MAX_AGE + 1];
        box.law().tabulate(applied(shape, alone), 0, profile);
        Arrays.setAll(profile, i -> profile[i] > 1e-50 ? profile[i] / FAINT : 0);
        return profile;
    }
}
