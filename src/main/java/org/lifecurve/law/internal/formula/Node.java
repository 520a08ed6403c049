package org.lifecurve.law.internal.formula;

import java.util.List;
import java.util.stream.Stream;

/** A formula as a tree. Equal parts are equal values, so they are worked out once.
 *
 * @param name a parameter's name, or nothing
 * @param number a number's value, or 0
 */
public record Node(Operation operation, List<Node> arguments, String name, double number) {
    public enum Operation {
        NUMBER,
        AGE,
        PARAMETER,
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        POWER,
        NEGATE,
        EXP,
        LOG,
        SQRT,
        ABS,
        MIN,
        MAX
    }

    /** A part of a sum, or of a product: -1 if it is subtracted, or divides, and otherwise 1. */
    public record Part(Node node, int sign) {}

    static final Node AGE = of(Operation.AGE);

    static Node of(Operation operation, Node... arguments) {
        return new Node(operation, List.of(arguments), "", 0);
    }

    static Node ofNumber(double number) {
        return new Node(Operation.NUMBER, List.of(), "", number);
    }

    static Node ofParameter(String name) {
        return new Node(Operation.PARAMETER, List.of(), name, 0);
    }

    public boolean is(Operation wanted) {
        return operation == wanted;
    }

    public Node first() {
        return arguments.get(0);
    }

    public Node last() {
        return arguments.get(arguments.size() - 1);
    }

    /** This and everything inside it, in the order of writing. */
    public Stream<Node> all() {
        return Stream.concat(Stream.of(this), arguments.stream().flatMap(Node::all));
    }

    public boolean has(Operation wanted) {
        return operation == wanted || arguments.stream().anyMatch(argument -> argument.has(wanted));
    }

    public List<String> parameters() {
        return all().filter(node -> node.is(Operation.PARAMETER))
                .map(Node::name)
                .distinct()
                .toList();
    }

    /** The terms of a sum. A product's minus signs count as its term's. */
    public List<Part> terms() {
        return switch (operation) {
            case ADD -> joined(first().terms(), last().terms(), 1);
            case SUBTRACT -> joined(first().terms(), last().terms(), -1);
            case NEGATE -> joined(List.of(), first().terms(), -1);
            default -> List.of(new Part(this, productSign()));
        };
    }

    /** The factors of a product, without their minus signs. */
    public List<Part> factors() {
        return switch (operation) {
            case MULTIPLY -> joined(first().factors(), last().factors(), 1);
            case DIVIDE -> joined(first().factors(), last().factors(), -1);
            case NEGATE -> first().factors();
            default -> List.of(new Part(this, 1));
        };
    }

    private int productSign() {
        return switch (operation) {
            case MULTIPLY, DIVIDE -> first().productSign() * last().productSign();
            case NEGATE -> -first().productSign();
            default -> 1;
        };
    }

    private static List<Part> joined(List<Part> left, List<Part> right, int sign) {
        return Stream.concat(left.stream(), right.stream().map(part -> new Part(part.node(), sign * part.sign())))
                .toList();
    }
}
