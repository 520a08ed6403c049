package org.lifecurve.law;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.lifecurve.law.Parameter.Role;
import org.lifecurve.law.internal.calculus.CentralDifferences;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;

/**
 * A formula for mortality by age. A new law states its name, formula, parameters and {@link #q}; the rest has
 * defaults. Implement {@link ForceLaw} for one stated as a force of mortality.
 *
 * <p>Every {@code values} array is in the order of {@link #parameters()}, and must not be changed or kept.
 * Implementations must be safe to call from several threads.
 */
public interface Law {
    /** The ages over which Forfar and Smith fitted and scored a whole life. */
    AgeRange USUAL_AGES = new AgeRange(0, 85);

    /** The name of a term for the mortality of childhood. */
    String CHILD = "child";

    /** The name of a term for the hump of young adults. */
    String HUMP = "hump";

    /** The name of a term for the mortality of old age. */
    String OLD = "old";

    /** The age at which the level of a growing term is measured, since G and H alone move against each other. */
    int LEVEL_AGE = 60;

    /** The name in options and files, in lower case with hyphens. */
    String name();

    /** The name in prose and titles, such as "Gompertz" or "adjusted Heligman-Pollard". */
    default String title() {
        return name();
    }

    /** The formula, for a reader. */
    String formula();

    /** The text from which {@link Laws#defined} makes this law again, if its name is not enough. Saved fits carry it. */
    default Optional<String> findDefinition() {
        return Optional.empty();
    }

    /** The parameters, in the order of every {@code values} array. */
    List<Parameter> parameters();

    /** The probability, from 0 to 1, that a life of this exact age dies within a year. */
    double q(double[] values, double age);

    /** Fills {@code q} for the whole ages from {@code firstAge} on. Override it only for speed. */
    default void tabulate(double[] values, int firstAge, double[] q) {
        for (int row = 0; row < q.length; row++) {
            q[row] = q(values, firstAge + row);
        }
    }

    /**
     * Fills {@code q} for the whole ages from {@code firstAge} on, and {@code jacobian[parameter][row]} with its
     * derivative by each parameter's value. The default takes central differences.
     */
    default void differentiate(double[] values, int firstAge, double[] q, double[][] jacobian) {
        CentralDifferences.fill(this, values, firstAge, q, jacobian);
    }

    /** The names of the terms that have a {@link Role#LEVEL}, and so can be drawn alone or left out. */
    default List<String> termNames() {
        return parameters().stream()
                .filter(parameter -> parameter.role() == Role.LEVEL)
                .map(Parameter::term)
                .distinct()
                .toList();
    }

    /** Whether the law has a {@link #CHILD} term. */
    default boolean hasChildhood() {
        return termNames().contains(CHILD);
    }

    /** Whether it is made for graduating counted deaths, which it then fits by their likelihood. */
    default boolean isForGraduation() {
        return false;
    }

    /** The ages fitted unless others are asked for: 0 to 85 with a childhood term, and 40 to 85 without. */
    default AgeRange defaultAges() {
        return hasChildhood() ? USUAL_AGES : new AgeRange(40, USUAL_AGES.last());
    }

    /** The position of the parameter with this role in this term, if there is one. */
    default OptionalInt find(Role role, String term) {
        List<Parameter> all = parameters();
        return IntStream.range(0, all.size())
                .filter(i -> all.get(i).role() == role && all.get(i).term().equals(term))
                .findFirst();
    }

    /**
     * The position of a parameter.
     *
     * @throws BadInputException if the law has none of that name
     */
    default int indexOf(String parameter) {
        List<Parameter> all = parameters();
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).name().equals(parameter)) {
                return i;
            }
        }
        throw new BadInputException(title() + " has no parameter " + parameter + ". Choose one of " + all + ".");
    }

    /**
     * The coordinates in which parameters are trended: each on its own scale, except that the level of a growing term
     * is taken at {@link #LEVEL_AGE}. For Heligman-Pollard the levels are ln A, ln D and ln(G·H^60).
     */
    default double[] toCoordinates(double[] values) {
        double[] coordinates = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            coordinates[i] = parameters().get(i).scale().position(values[i]) + growthToLevelAge(values, i);
        }
        return coordinates;
    }

    /** The inverse of {@link #toCoordinates}. It does not apply the bounds. */
    default double[] fromCoordinates(double[] coordinates) {
        double[] values = new double[coordinates.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = parameters().get(i).scale().value(coordinates[i]);
        }
        for (int i = 0; i < values.length; i++) {
            if (parameters().get(i).role() == Role.LEVEL) {
                values[i] = parameters().get(i).scale().value(coordinates[i] - growthToLevelAge(values, i));
            }
        }
        return values;
    }

    /**
     * The logarithm of the factor by which a term grows from its level parameter to its size at {@link #LEVEL_AGE}:
     * 60·ln H for G·H^x, and 0 for a term with no {@link Role#GROWTH}.
     */
    default double logGrowth(double[] values, String term) {
        List<Parameter> all = parameters();
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).role() == Role.GROWTH && all.get(i).term().equals(term)) {
                return LEVEL_AGE * Math.log(values[i]);
            }
        }
        return 0;
    }

    private double growthToLevelAge(double[] values, int index) {
        Parameter parameter = parameters().get(index);
        boolean logLevel = parameter.role() == Role.LEVEL && parameter.scale() == Parameter.Scale.LOG;
        return logLevel ? logGrowth(values, parameter.term()) : 0;
    }
}
