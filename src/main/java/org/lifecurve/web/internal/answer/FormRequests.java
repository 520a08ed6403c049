package org.lifecurve.web.internal.answer;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.lifecurve.analysis.internal.fitting.Fitting;
import org.lifecurve.analysis.internal.fitting.Graduating;
import org.lifecurve.analysis.internal.input.Input;
import org.lifecurve.analysis.internal.input.InputRequest;
import org.lifecurve.analysis.internal.input.InvestigationPeriod;
import org.lifecurve.analysis.internal.job.Attempt;
import org.lifecurve.analysis.internal.projecting.Projecting;
import org.lifecurve.analysis.internal.tables.ClosingChoice;
import org.lifecurve.analysis.internal.tables.Pension;
import org.lifecurve.analysis.internal.tables.QueryRequest;
import org.lifecurve.analysis.internal.tables.SpouseTables;
import org.lifecurve.analysis.internal.tables.TableRequest;
import org.lifecurve.fit.FitChoices;
import org.lifecurve.fit.Hump;
import org.lifecurve.fit.Loss;
import org.lifecurve.forecast.ProjectionMethod;
import org.lifecurve.forecast.Projector;
import org.lifecurve.io.InputReader;
import org.lifecurve.law.Law;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.AgeRange;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.DateOrder;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Setting;
import org.lifecurve.rates.Sex;
import org.lifecurve.rates.Weighting;
import org.lifecurve.table.Expression;
import org.lifecurve.table.Query;
import org.lifecurve.table.TableRules;
import org.lifecurve.web.internal.shelf.Shelf;

/** Turns the page's choices into the requests of the operations. */
final class FormRequests {
    static final double LEVEL = 0.8;

    static final double USUAL_REVERSION = 0.5;
    static final String FORMULA = "formula";

    private FormRequests() {}

    static InputRequest input(Form form, Shelf shelf, String source) {
        InputReader reader = InputReader.standard().withStore(shelf.store());
        reader = form.choice("sex", List.of(Sex.MALE, Sex.FEMALE, Sex.TOTAL))
                .map(reader::withSex)
                .orElse(reader);
        reader = form.choice("use", List.of(Measure.values()))
                .map(reader::withMeasure)
                .orElse(reader);
        reader = form.find("columns")
                .map(names -> List.of(names.split(",", -1)))
                .map(reader::withColumns)
                .orElse(reader);
        reader = form.find("sheet").map(reader::withSheet).orElse(reader);
        reader = form.number("per").map(reader::withUnit).orElse(reader);
        reader = form.choice("decimal", List.of("point", "comma"))
                .map(mark -> mark.equals("point") ? '.' : ',')
                .map(reader::withDecimalMark)
                .orElse(reader);
        reader = form.choice("weight", List.of(Weighting.values()))
                .map(reader::withWeighting)
                .orElse(reader);
        reader = form.choice("dates", List.of(DateOrder.values()))
                .map(reader::withDateOrder)
                .orElse(reader);
        reader = form.find("period").isPresent()
                ? InvestigationPeriod.parse(form.text("period")).applyTo(reader)
                : reader;
        reader = form.find("by-year").isPresent() ? reader.byYear() : reader;
        Optional<int[]> years = form.range("year");
        reader = years.isPresent() ? reader.withYears(years.get()[0], years.get()[1]) : reader;
        InputRequest request = InputRequest.of(reader, shelf.inputs(source)).asHistories();
        return form.text("pool").equals("all")
                ? request.withPool(InputRequest.ALL_YEARS)
                : form.whole("pool").map(request::withPool).orElse(request);
    }

    static FitChoices fitting(Form form) {
        FitChoices choices = FitChoices.standard()
                .withLaws(form
                        .find("law")
                        .map(name -> name.equals(FORMULA)
                                ? Laws.defined(
                                        FORMULA,
                                        form.find(FORMULA)
                                                .orElseThrow(() -> new BadInputException("the law has no formula yet.")
                                                        .withRemedy(
                                                                "Type one, such as q = a + b*c^x", Setting.FORMULA)))
                                : Laws.named(name))
                        .stream()
                        .toList());
        for (Form.Assignment held : form.assignments("fix")) {
            choices = choices.withFixed(held.parameter(), held.value());
        }
        choices = form.ages("ages").map(choices::withAges).orElse(choices);
        choices = form.choice("loss", List.of(Loss.values()))
                .map(choices::withLoss)
                .orElse(choices);
        choices = form.choice("hump", List.of(Hump.values()))
                .map(choices::withHump)
                .orElse(choices);
        return (form.text("dispersion").equals("estimate") ? Optional.of(Double.NaN) : form.number("dispersion"))
                .map(choices::withDispersion)
                .orElse(choices);
    }

    /** The form, with the law that suits this table if it has none. Adults' deaths are fitted by likelihood at all their ages. */
    static Form suiting(Form form, Input table) {
        if (table.findCurve().isPresent()) {
            Law law = table.findCurve().get().law();
            return Attempt.of(() -> Laws.named(law.name())).result().isPresent()
                    ? form.orElse("law", law.name())
                    : form.orElse("law", FORMULA).orElse(FORMULA, law.formula());
        }
        Optional<AgeRange> adult = Graduating.findAdultAges(List.of(table));
        Form ranged = adult.map(ages -> form.orElse("ages", ages.first() + ":" + ages.last()))
                .orElse(form);
        Form counted = adult.isPresent() && table.rates().hasCounts() ? ranged.orElse("loss", Loss.POISSON) : ranged;
        return form.find("against").isPresent()
                ? counted.with("law", "")
                : counted.orElse(
                        "law",
                        (adult.isEmpty() && Fitting.spansWholeLife(table.rates())
                                        ? Laws.HELIGMAN_POLLARD_BEND
                                        : Laws.GOMPERTZ)
                                .name());
    }

    /** The model alone, with no judgment. */
    static Projector trend(Form form) {
        Projector projector = Projector.standard()
                .withMethod(form.choice("method", List.of(ProjectionMethod.values()))
                        .orElseThrow())
                .withoutYears(form.years("exclude"));
        projector = form.whole("window").map(projector::withWindow).orElse(projector);
        projector = form.number("decline").map(projector::withDecline).orElse(projector);
        return Projecting.fitting(
                fitting(form), form.find("keep-shocks").isPresent() ? projector.withShocksKept() : projector);
    }

    static Projector judged(Form form) {
        Projector projector = Projector.standard();
        projector = form.whole("simulations").map(projector::withSimulations).orElse(projector);
        for (Form.Assignment set : form.assignments("set")) {
            projector = set.year().isPresent()
                    ? projector.withValue(
                            set.parameter(), set.value(), set.year().get())
                    : projector.withValue(set.parameter(), set.value());
        }
        Optional<Double> longTerm = form.number("long-term");
        if (longTerm.isEmpty()) {
            return projector;
        }
        projector = form.number("initial-rate").map(projector::withInitialRate).orElse(projector);
        projector = form.ages("taper").map(projector::withTaper).orElse(projector);
        return projector.withLongTermRate(
                longTerm.get(), form.whole("converge-in").orElse(Projecting.USUAL_CONVERGENCE));
    }

    static TableRequest table(Form form) {
        return TableRequest.of(
                TableRules.standard(),
                form.find("close").map(ClosingChoice::parse).orElse(ClosingChoice.STANDARD));
    }

    static QueryRequest query(Form form, List<String> expressions, Supplier<SpouseTables> spouses) {
        QueryRequest plain = QueryRequest.of(expressions, table(form), LEVEL);
        Optional<Pension.Spouse> spouse = form.number("spouse-age")
                .filter(age -> plain.expressions().stream().anyMatch(Expression::isAnnuity))
                .map(age -> new Pension.Spouse(
                        spouses.get(),
                        plain.table(),
                        age,
                        form.number("reversion").orElse(USUAL_REVERSION)));
        return plain.valuing(
                form.number("interest").orElse(Query.STANDARD_INTEREST),
                new Pension(
                        form.whole("payments").orElse(1),
                        form.number("escalation").orElse(0.0),
                        form.whole("guarantee").orElse(0),
                        spouse));
    }
}
