package org.lifecurve.law.internal.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lifecurve.law.internal.formula.Node.Operation;

/** A formula as a list of steps, each done for many ages at once. One pass back gives every derivative. Immutable. */
public final class Tape {
    /** @param first the step that gives its first argument; for a parameter, its position */
    private record Step(Operation operation, int first, int last, double number, boolean byAge, boolean byParameter) {}

    private final List<Step> steps = new ArrayList<>();

    public Tape(Node formula, List<String> parameters) {
        add(formula, parameters, new HashMap<>());
    }

    public double[] values(double[] parameters, double[] ages) {
        return forward(parameters, ages)[steps.size() - 1];
    }

    /** The same, and fills {@code derivatives[parameter]}. They are 0 where a part has vanished or has no value. */
    public double[] values(double[] parameters, double[] ages, double[][] derivatives) {
        double[][] values = forward(parameters, ages);
        double[][] effects = new double[steps.size()][];
        Arrays.setAll(effects, step -> steps.get(step).byParameter() ? new double[ages.length] : ages);
        Arrays.fill(effects[steps.size() - 1], 1);
        for (int index = steps.size() - 1; index >= 0; index--) {
            Step step = steps.get(index);
            if (step.operation() == Operation.PARAMETER) {
                derivatives[step.first()] = effects[index];
            } else if (step.byParameter()) {
                if (steps.get(step.first()).byParameter()) {
                    passBack(step, true, values, index, effects);
                }
                if (step.last() >= 0 && steps.get(step.last()).byParameter()) {
                    passBack(step, false, values, index, effects);
                }
            }
        }
        return values[steps.size() - 1];
    }

    private int add(Node node, List<String> parameters, Map<Node, Integer> known) {
        Integer earlier = known.get(node);
        if (earlier != null) {
            return earlier;
        }
        // In this form the logarithm of a parameter is taken once, and serves the derivative too.
        if (node.is(Operation.POWER)
                && (node.last().has(Operation.PARAMETER) || node.last().has(Operation.AGE))) {
            Node exponent = Node.of(Operation.MULTIPLY, node.last(), Node.of(Operation.LOG, node.first()));
            return add(Node.of(Operation.EXP, exponent), parameters, known);
        }
        int first = node.arguments().isEmpty() ? parameters.indexOf(node.name()) : add(node.first(), parameters, known);
        int last = node.arguments().size() == 2 ? add(node.last(), parameters, known) : -1;
        steps.add(new Step(
                node.operation(), first, last, node.number(), node.has(Operation.AGE), node.has(Operation.PARAMETER)));
        known.put(node, steps.size() - 1);
        return steps.size() - 1;
    }

    private double[][] forward(double[] parameters, double[] ages) {
        double[][] values = new double[steps.size()][];
        for (int index = 0; index < values.length; index++) {
            Step step = steps.get(index);
            double[] result = step.operation() == Operation.AGE ? ages : new double[ages.length];
            values[index] = result;
            switch (step.operation()) {
                case AGE -> {}
                case NUMBER -> Arrays.fill(result, step.number());
                case PARAMETER -> Arrays.fill(result, parameters[step.first()]);
                default -> {
                    int count = step.byAge() ? result.length : Math.min(1, result.length);
                    apply(step.operation(), values[step.first()], values[Math.max(0, step.last())], result, count);
                    if (!step.byAge() && result.length > 1) {
                        Arrays.fill(result, result[0]);
                    }
                }
            }
        }
        return values;
    }

    // The common steps have loops of their own, for speed. A factor of 0 removes even an infinite one, so x^0 is 1.
    private static void apply(Operation operation, double[] a, double[] b, double[] result, int count) {
        switch (operation) {
            case ADD -> {
                for (int i = 0; i < count; i++) {
                    result[i] = a[i] + b[i];
                }
            }
            case SUBTRACT -> {
                for (int i = 0; i < count; i++) {
                    result[i] = a[i] - b[i];
                }
            }
            case MULTIPLY -> {
                for (int i = 0; i < count; i++) {
                    result[i] = a[i] == 0 || b[i] == 0 ? 0 : a[i] * b[i];
                }
            }
            case EXP -> {
                for (int i = 0; i < count; i++) {
                    result[i] = Math.exp(a[i]);
                }
            }
            default -> {
                for (int i = 0; i < count; i++) {
                    result[i] = apply(operation, a[i], b[i]);
                }
            }
        }
    }

    private static double apply(Operation operation, double a, double b) {
        return switch (operation) {
            case DIVIDE -> a / b;
            case POWER -> b == 2 ? a * a : Math.pow(a, b);
            case NEGATE -> -a;
            case LOG -> Math.log(a);
            case SQRT -> Math.sqrt(a);
            case ABS -> Math.abs(a);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            default -> throw new IllegalArgumentException(operation.name());
        };
    }

    private static void passBack(Step step, boolean toFirst, double[][] values, int index, double[][] effects) {
        double[] own = values[toFirst ? step.first() : step.last()];
        double[] other = values[toFirst ? Math.max(0, step.last()) : step.first()];
        double[] result = values[index];
        double[] effect = effects[index];
        double[] target = effects[toFirst ? step.first() : step.last()];
        switch (step.operation()) {
            case ADD -> {
                for (int i = 0; i < target.length; i++) {
                    target[i] += effect[i];
                }
            }
            case MULTIPLY, EXP -> {
                double[] slopes = step.operation() == Operation.EXP ? result : other;
                for (int i = 0; i < target.length; i++) {
                    target[i] += finite(effect[i] * slopes[i]);
                }
            }
            default -> {
                for (int i = 0; i < target.length; i++) {
                    target[i] += finite(effect[i] * slope(step.operation(), toFirst, own[i], other[i], result[i]));
                }
            }
        }
    }

    private static double slope(Operation operation, boolean byFirst, double own, double other, double result) {
        return switch (operation) {
            case SUBTRACT -> byFirst ? 1 : -1;
            case DIVIDE -> byFirst ? 1 / other : -result / own;
            case POWER -> other == 2 ? 2 * own : other * Math.pow(own, other - 1);
            case NEGATE -> -1;
            case LOG -> 1 / own;
            case SQRT -> 0.5 / result;
            case ABS -> Math.signum(own);
            case MIN, MAX -> own == result && (byFirst || own != other) ? 1 : 0;
            default -> throw new IllegalArgumentException(operation.name());
        };
    }

    // The hump at age 0 is exp(−∞), whose derivatives come out as 0·∞.
    private static double finite(double value) {
        return Math.abs(value) < Double.POSITIVE_INFINITY ? value : 0;
    }
}
