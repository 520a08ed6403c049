package org.lifecurve.law.internal.formula;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lifecurve.law.internal.formula.Equation.Subject;
import org.lifecurve.law.internal.formula.Node.Operation;
import org.lifecurve.rates.BadInputException;

/** Reads an equation by recursive descent. The expression libraries give a value but not the tree, which is needed for derivatives and to see what each parameter does. */
final class FormulaParser {
    private static final int LONGEST = 500;
    private static final int DEEPEST = 30;
    private static final int MOST_PARAMETERS = 20;
    private static final int SHOWN_AROUND = 20;
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_]*");
    private static final Set<String> FUNCTIONS = Set.of("EXP", "LOG", "SQRT", "ABS", "MIN", "MAX");

    private final String text;
    private int place;
    private int depth;

    FormulaParser(String typed) {
        if (typed.length() > LONGEST) {
            throw new BadInputException(
                    "the formula has " + typed.length() + " characters, and the limit is " + LONGEST + ". Shorten it.");
        }
        text = typed.replaceAll("[\\s\\h]+", " ").strip().replace('−', '-').replaceAll("[·×]", "*");
    }

    Equation equation() {
        int equals = text.indexOf('=');
        Subject subject = switch (text.substring(0, Math.max(0, equals)).replaceAll(" |\\(x\\)|_?x", "")) {
            case "q" -> Subject.Q;
            case "q/(1-q)", "q/p" -> Subject.ODDS;
            case "mu", "μ", "µ" -> Subject.FORCE;
            case "S" -> Subject.SURVIVAL;
            default -> throw error("it must start with q =, mu =, q/(1-q) = or S =, as in q = a + b*c^x");
        };
        place = equals + 1;
        Node right = sum();
        if (place < text.length()) {
            throw error(
                    text.charAt(place) == ')'
                            ? "this bracket closes nothing"
                            : "expected +, -, *, / or ^. Write a product with *, as in 2*x");
        }
        int count = right.parameters().size();
        if (count == 0 || count > MOST_PARAMETERS) {
            throw new BadInputException("the formula has " + count + " parameters. Give it from 1 to " + MOST_PARAMETERS
                    + ": every name but x is one.");
        }
        return new Equation(text, subject, right);
    }

    private Node sum() {
        Node node = product();
        while (true) {
            if (takes("+")) {
                node = Node.of(Operation.ADD, node, product());
            } else if (takes("-")) {
                node = Node.of(Operation.SUBTRACT, node, product());
            } else {
                return node;
            }
        }
    }

    private Node product() {
        Node node = signed();
        while (true) {
            if (takes("*")) {
                node = Node.of(Operation.MULTIPLY, node, signed());
            } else if (takes("/")) {
                node = Node.of(Operation.DIVIDE, node, signed());
            } else {
                return node;
            }
        }
    }

    // As in mathematics, -x^2 is -(x^2) and a^b^c is a^(b^c).
    private Node signed() {
        if (++depth > DEEPEST) {
            throw error("it is nested more than " + DEEPEST + " deep. Simplify it");
        }
        Node node;
        if (takes("-")) {
            node = Node.of(Operation.NEGATE, signed());
        } else if (takes("+")) {
            node = signed();
        } else {
            node = operand();
            if (takes("^") || takes("**")) {
                node = Node.of(Operation.POWER, node, signed());
            }
        }
        depth--;
        return node;
    }

    private Node operand() {
        if (takes("(")) {
            return closed(sum());
        }
        Matcher number = NUMBER.matcher(text).region(place, text.length());
        if (number.lookingAt()) {
            double value = Double.parseDouble(number.group());
            if (Double.isInfinite(value)) {
                throw error("the number is too large");
            }
            place = number.end();
            return Node.ofNumber(value);
        }
        Matcher name = NAME.matcher(text).region(place, text.length());
        if (!name.lookingAt()) {
            throw error("expected a number, a name or a bracket");
        }
        place = name.end();
        String word = name.group().equalsIgnoreCase("ln") ? "LOG" : name.group().toUpperCase(Locale.ROOT);
        Operation function = FUNCTIONS.contains(word) ? Operation.valueOf(word) : null;
        if (takes("(") != (function != null)) {
            place = name.start();
            throw error(
                    function != null
                            ? name.group() + " needs brackets, as in " + name.group() + "(x)"
                            : name.group()
                                    + " is not a function. Use exp, ln, sqrt, abs, min or max, or write a product with *");
        }
        if (function == null) {
            return name.group().equals("x") ? Node.AGE : Node.ofParameter(name.group());
        }
        Node argument = sum();
        if (function != Operation.MIN && function != Operation.MAX) {
            return closed(Node.of(function, argument));
        }
        if (!takes(",")) {
            throw error(name.group() + " takes two values, with a comma between them");
        }
        return closed(Node.of(function, argument, sum()));
    }

    private Node closed(Node inside) {
        if (!takes(")")) {
            throw error("expected an operator or a closing bracket");
        }
        return inside;
    }

    private boolean takes(String symbol) {
        if (text.startsWith(" ", place)) {
            place++;
        }
        boolean found = text.startsWith(symbol, place);
        place += found ? symbol.length() : 0;
        return found;
    }

    private BadInputException error(String cause) {
        String where = place >= text.length()
                ? "at its end, after '" + text.substring(Math.max(0, place - SHOWN_AROUND))
                : "at character " + (place + 1) + ", at '"
                        + text.substring(place, Math.min(text.length(), place + SHOWN_AROUND));
        return new BadInputException("the formula is not understood " + where + "': " + cause + ".");
    }
}
