package org.lifecurve.law.internal.catalogue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.lifecurve.law.Law;
import org.lifecurve.law.Parameter;
import org.lifecurve.law.Parameter.Role;
import org.lifecurve.law.internal.formula.Equation;
import org.lifecurve.law.internal.formula.Node;
import org.lifecurve.law.internal.formula.Node.Operation;
import org.lifecurve.law.internal.formula.Node.Part;
import org.lifecurve.rates.AgeRange;

/** The bounds, starts and roles of a typed law's parameters, judged from where each first stands. In a place that a catalogued law has too, such as the age of a hump, it gets that law's. */
final class ParameterGuess {
    private static final String CONSTANT = "constant";

    // A polynomial's coefficients shrink by about this for each power of age.
    private static final double TYPICAL_AGE = 50;

    // Models of parameters. One takes the name that stands in its place.
    private static final Parameter COEFFICIENT = model("a coefficient", -1000, 1000, 1, 0.1, 0.001, 1e-5, 0);
    private static final Parameter INNER_LEVEL =
            model("level of a term in an exponent", 1e-40, 1000, 3e-5, 1e-3, 1e-7, 1e-12, 0.1);
    private static final Parameter DECLINE = model("rate of decline with age", -10, 50, 1, 0.3, 3, -0.1);
    private static final Parameter EXPONENT = model("a power", -20, 20, 1, 6, 3, 0.3, 10);
    private static final Parameter SPREAD = model("a spread", 0.001, 10_000, 10, 3, 30, 1, 0.3);
    private static final Parameter AGE_SCALE = model("a scale of age", 0.001, 10_000, 80, 10, 1, 30);
    private static final Parameter AGE_SHIFT = model("a shift in age", -200, 200, 1, 10, 0.1);
    private static final Parameter SOME_AGE = model("an age", -200, 200, 80, 20, 60, 100);
    private static final Parameter LIMITING_AGE = model("a limiting age", 1, 100_000, 130, 105, 200, 1000);

    private record Term(Node node, String name, Optional<String> level) {}

    private final Map<String, Parameter> found = new HashMap<>();
    private final List<Term> terms = new ArrayList<>();
    private final List<String> names;
    private final boolean hasLevels;

    ParameterGuess(Equation equation) {
        names = equation.right().parameters();
        boolean survival = equation.subject() == Equation.Subject.SURVIVAL;
        if (!survival) {
            collectTerms(equation.right());
        }
        hasLevels = !survival
                && terms.stream().allMatch(term -> term.level().isPresent())
                && terms.stream().map(Term::level).distinct().count() == terms.size();
        terms.forEach(this::guessLevel);
        terms.forEach(term -> guessShapes(term.node(), 1, term));
        guessShapes(equation.right(), survival ? -1 : 1, new Term(equation.right(), "", Optional.empty()));
    }

    List<Parameter> parameters() {
        return names.stream()
                .map(name -> found.getOrDefault(name, named(name, COEFFICIENT, Role.SHAPE, "")))
                .toList();
    }

    AgeRange ages() {
        return new AgeRange(hasTerm(Law.CHILD) ? 0 : hasTerm(Law.HUMP) ? 10 : 40, 85);
    }

    /** The term that grows with age, if it has a level. */
    Optional<Node> findOldTerm() {
        return terms.stream()
                .filter(term -> hasLevels && term.name().equals(Law.OLD))
                .map(Term::node)
                .findFirst();
    }

    private boolean hasTerm(String name) {
        return terms.stream().anyMatch(term -> term.name().equals(name));
    }

    private void collectTerms(Node sum) {
        for (Part part : sum.terms()) {
            Node node = part.node();
            List<Node> above = node.factors().stream()
                    .filter(factor -> factor.sign() > 0)
                    .map(Part::node)
                    .toList();
            Optional<String> level = above.stream()
                    .filter(factor -> factor.is(Operation.PARAMETER))
                    .map(Node::name)
                    .filter(name -> node.all()
                            .noneMatch(inside -> (inside.is(Operation.EXP) || inside.is(Operation.POWER))
                                    && inside.parameters().contains(name)))
                    .findFirst();
            if (level.isEmpty() && above.size() == 1 && above.get(0).terms().size() > 1) {
                collectTerms(above.get(0));
            } else if (isChildPower(node)) {
                addTerm(node, Law.CHILD, Optional.of(node.first().name()));
            } else if (degree(node) > 0 && level.isPresent()) {
                coefficient(level.get(), degree(node));
                addTerm(node, "polynomial", Optional.empty());
            } else if (node.all().anyMatch(ParameterGuess::isBell)) {
                addTerm(node, Law.HUMP, level);
            } else if (node.has(Operation.AGE)) {
                addTerm(node, level.isPresent() && falls(node) ? Law.CHILD : Law.OLD, level);
            } else {
                addTerm(node, CONSTANT, level);
            }
        }
    }

    private void addTerm(Node node, String name, Optional<String> level) {
        terms.add(new Term(node, hasTerm(name) ? "term" + (terms.size() + 1) : name, level));
    }

    private void guessLevel(Term term) {
        Role role = hasLevels ? Role.LEVEL : Role.SHAPE;
        String owner = hasLevels ? term.name() : "";
        term.level().ifPresent(name -> found.putIfAbsent(name, named(name, levelOf(term), role, owner)));
    }

    private static Parameter levelOf(Term term) {
        if (!term.node().has(Operation.AGE)) {
            return model("mortality that does not depend on age", -1, 1, 0, 0.001, 0.005);
        }
        if (isChildPower(term.node())) {
            return HeligmanPollardTerms.A.withStarts(0.001, 0.05);
        }
        return term.name().equals(Law.HUMP)
                ? HeligmanPollardTerms.D.withStarts(0.001, 0.005)
                : model("level of its term", 1e-40, 1000, term.name().equals(Law.CHILD) ? 0.02 : 3e-5, 1e-6, 1e-3, 0.1);
    }

    // The sign says whether mortality rises or falls with the node. A name that stands twice is judged by its inner
    // place.
    private void guessShapes(Node node, int sign, Term term) {
        for (int i = 0; i < node.arguments().size(); i++) {
            boolean reversed =
                    node.is(Operation.NEGATE) || (i == 1 && (node.is(Operation.SUBTRACT) || node.is(Operation.DIVIDE)));
            guessShapes(node.arguments().get(i), reversed ? -sign : sign, term);
        }
        Parameter ageScale = term.name().equals(Law.HUMP) ? HeligmanPollardTerms.F : AGE_SCALE;
        switch (node.operation()) {
            case EXP -> node.first().terms().forEach(part -> guessInExponent(part.node(), sign * part.sign(), term));
            case POWER -> guessPower(node, term);
            case ADD, SUBTRACT -> guessBesideAge(node, term);
            case LOG -> offer(node.first(), ageScale, term);
            case DIVIDE -> offer(node.last(), node.first().is(Operation.AGE) ? ageScale : SPREAD, term);
            default -> {}
        }
    }

    private void guessInExponent(Node product, int sign, Term term) {
        int degree = degree(product);
        for (Part factor : product.factors()) {
            Node node = factor.node();
            if (factor.sign() < 0) {
                if (!node.has(Operation.AGE) && degree != 1) {
                    node.all().forEach(inside -> offer(inside, SPREAD, term));
                }
            } else if (!product.has(Operation.AGE)) {
                offer(
                        node,
                        model("a constant in an exponent", -1000, 1000, -10 * sign, -5 * sign, -14 * sign, 0),
                        term);
            } else if (product.all().anyMatch(ParameterGuess::isSquaredDistance)) {
                offer(node, product.has(Operation.LOG) ? HeligmanPollardTerms.E : Thiele.D, term);
            } else if (product.has(Operation.EXP) || product.all().anyMatch(ParameterGuess::hasVaryingPower)) {
                offer(node, INNER_LEVEL, term);
            } else if (degree > 1 && node.is(Operation.PARAMETER)) {
                coefficient(node.name(), degree);
            } else if (sign < 0 && term.name().equals(Law.CHILD)) {
                offer(node, DECLINE, term);
            } else {
                offer(node, growth(model("rate of growth with age", -10, 10), rate -> sign * rate, term), term);
            }
        }
    }

    private void guessPower(Node power, Term term) {
        if (power.last().has(Operation.AGE)) {
            offer(power.first(), growth(model("yearly growth with age", 0.01, 10), Math::exp, term), term);
        }
        for (Part exponent : power.last().terms()) {
            offer(exponent.node(), isChildPower(term.node()) ? HeligmanPollardTerms.C : EXPONENT, term);
        }
    }

    private void guessBesideAge(Node node, Term term) {
        if (node.is(Operation.ADD) && node.arguments().stream().anyMatch(argument -> argument.is(Operation.AGE))) {
            Parameter shift = isChildPower(term.node()) ? HeligmanPollardTerms.B : AGE_SHIFT;
            node.arguments().forEach(argument -> offer(argument, shift, term));
        } else if (node.first().is(Operation.AGE)) {
            offer(node.last(), term.name().equals(Law.HUMP) ? Thiele.E : SOME_AGE, term);
        } else if (node.last().is(Operation.AGE)) {
            offer(node.first(), LIMITING_AGE, term);
        }
    }

    // Two terms that look as if they grow would start alike, so then either may start by falling.
    private Parameter growth(Parameter parameter, DoubleUnaryOperator ofRate, Term term) {
        boolean rivals = terms.stream().anyMatch(other -> other.name().startsWith("term"));
        Role role = term.name().equals(Law.OLD) ? Role.GROWTH : Role.SHAPE;
        DoubleStream rates = DoubleStream.of(0.095, 0.06, 0.14, rivals ? -1 : 0.03, 0.22);
        return parameter
                .withRole(role, term.name())
                .withStarts(rates.map(ofRate).toArray());
    }

    private void coefficient(String name, int degree) {
        double widest = 1000 / Math.pow(TYPICAL_AGE, degree - 1);
        String meaning = "coefficient of x" + (degree > 1 ? "^" + degree : "");
        found.putIfAbsent(name, Parameter.of(name, meaning, -widest, widest).withStarts(0));
    }

    private void offer(Node node, Parameter model, Term term) {
        if (node.is(Operation.PARAMETER)) {
            Role role = hasLevels ? model.role() : Role.SHAPE;
            found.putIfAbsent(node.name(), named(node.name(), model, role, hasLevels ? term.name() : ""));
        }
    }

    private static Parameter model(String meaning, double lower, double upper, double... starts) {
        return Parameter.of("", meaning, lower, upper).withStarts(starts);
    }

    private static Parameter named(String name, Parameter model, Role role, String term) {
        return new Parameter(name, model.meaning(), model.lower(), model.upper(), role, term, model.starts());
    }

    private static boolean hasVaryingPower(Node node) {
        return node.is(Operation.POWER) && !node.last().is(Operation.NUMBER);
    }

    // As in A^((x+B)^C).
    private static boolean isChildPower(Node node) {
        return node.is(Operation.POWER)
                && node.first().is(Operation.PARAMETER)
                && node.last().is(Operation.POWER)
                && node.last().first().has(Operation.AGE);
    }

    private static boolean isBell(Node node) {
        return node.is(Operation.EXP)
                && node.first().terms().stream()
                        .anyMatch(part ->
                                part.sign() < 0 && part.node().all().anyMatch(ParameterGuess::isSquaredDistance));
    }

    private static boolean isSquaredDistance(Node node) {
        return node.is(Operation.POWER)
                && node.last().number() == 2
                && node.first().has(Operation.AGE)
                && node.first().has(Operation.PARAMETER);
    }

    // As in a*exp(-b*x) and a/(x+b), but not in a logistic or a/(w-x).
    private static boolean falls(Node term) {
        return term.factors().stream()
                .filter(factor -> factor.node().has(Operation.AGE))
                .allMatch(factor -> factor.sign() > 0
                        ? factor.node().is(Operation.EXP)
                                && factor.node().first().terms().stream()
                                        .allMatch(part ->
                                                part.sign() < 0 && !part.node().has(Operation.SUBTRACT))
                        : !factor.node().has(Operation.SUBTRACT)
                                && !factor.node().has(Operation.NEGATE)
                                && !factor.node().has(Operation.EXP));
    }

    // The whole power of age in a product such as c*x^2; -1 if age enters it in any other way.
    private static int degree(Node product) {
        int degree = 0;
        for (Part factor : product.factors()) {
            Node node = factor.node();
            double power = node.is(Operation.AGE)
                    ? 1
                    : node.is(Operation.POWER) && node.first().is(Operation.AGE)
                            ? node.last().number()
                            : 0;
            if (node.has(Operation.AGE) && (factor.sign() < 0 || power < 1 || power > 20 || power != (int) power)) {
                return -1;
            }
            degree += (int) power;
        }
        return degree;
    }
}
