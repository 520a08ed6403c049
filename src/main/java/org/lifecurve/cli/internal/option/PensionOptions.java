package org.lifecurve.cli.internal.option;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lifecurve.Mortality;
import org.lifecurve.Pension;
import org.lifecurve.SpouseTables;
import org.lifecurve.Tabulator;
import org.lifecurve.cli.internal.console.Console;
import org.lifecurve.forecast.Projector;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.table.Expression;
import org.lifecurve.table.Query;
import picocli.CommandLine.Option;

/** The terms of every annuity. */
public final class PensionOptions {
    @Option(
            names = "--interest",
            paramLabel = "RATE",
            converter = Converters.Rate.class,
            description = "The yearly rate of interest, as 0.03 or 3%%. Default: 0.04.")
    public double interest = Query.STANDARD_INTEREST;

    @Option(
            names = "--payments",
            paramLabel = "N",
            description = "Instalments of an annuity in each year, as 12 or 4. Default: 1.")
    int payments = 1;

    @Option(
            names = "--escalation",
            paramLabel = "RATE",
            converter = Converters.Rate.class,
            description = "An annuity's rise on each anniversary, as 3%%.")
    double escalation;

    @Option(
            names = "--guarantee",
            paramLabel = "YEARS",
            description = "Years for which an annuity is paid in any case.")
    int guarantee;

    @Option(
            names = "--spouse",
            paramLabel = "INPUT",
            description = "The second life's tables. Of a history it takes the member's year, or its own cohort.")
    List<String> spouse = new ArrayList<>();

    @Option(
            names = "--spouse-sex",
            paramLabel = "SEX",
            description = "--sex for the spouse. Default: not the member's.")
    @Nullable
    String spouseSex;

    @Option(
            names = "--spouse-age",
            paramLabel = "AGE",
            description = "The spouse's age when the member is at the expression's.")
    @Nullable
    Double spouseAge;

    @Option(
            names = "--reversion",
            paramLabel = "SHARE",
            converter = Converters.Rate.class,
            description = "The share of an annuity that goes on to the spouse, as 50%%.")
    @Nullable
    Double reversion;

    /** The terms, once each is known to bear on one of these expressions. The spouse is projected as the member is, and graduated too if of the same inputs. */
    public Pension pension(
            List<Expression> expressions,
            InputOptions inputs,
            Tabulator tables,
            Optional<Projector> projector,
            UnaryOperator<Mortality> graduation,
            Console console) {
        boolean single = expressions.stream().anyMatch(question -> question.isAnnuity() && !question.isOnTwoLives());
        boolean joint = expressions.stream().anyMatch(Expression::isOnTwoLives);
        String none = "these expressions, none of which is an annuity";
        console.refuse(!single && !joint, none, "--payments", "--escalation", "--guarantee", "--spouse");
        console.refuse(spouse.isEmpty(), "an annuity with no --spouse", "--spouse-sex", "--spouse-age", "--reversion");
        console.refuse(!single, "joint and last-survivor annuities", "--reversion");
        if (spouse.isEmpty()) {
            return new Pension(payments, escalation, guarantee, Optional.empty());
        }
        if (spouseAge == null || (reversion == null && !joint)) {
            throw new BadInputException("--spouse needs an age and a share, as in --spouse-age 62 --reversion 50%.");
        }
        Mortality read = inputs.ofAnySex(spouse, "--spouse-sex", spouseSex, console);
        SpouseTables second = SpouseTables.of(
                (spouse.equals(inputs.inputs) ? graduation.apply(read) : read), projector, console.job());
        Pension.Spouse terms = new Pension.Spouse(second, tables, spouseAge, reversion == null ? 0 : reversion);
        return new Pension(payments, escalation, guarantee, Optional.of(terms));
    }
}
