package org.lifecurve.forecast.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lifecurve.forecast.Projector;
import org.lifecurve.forecast.internal.data.ObservedHistory;
import org.lifecurve.forecast.internal.data.ObservedYear;
import org.lifecurve.forecast.internal.data.PopulationSet;
import org.lifecurve.forecast.internal.data.TrendYears;
import org.lifecurve.forecast.internal.joint.AgePace;
import org.lifecurve.forecast.internal.joint.Course;
import org.lifecurve.forecast.internal.joint.JointConstants;
import org.lifecurve.forecast.internal.joint.SmoothPast;
import org.lifecurve.forecast.internal.trend.LackOfFit;
import org.lifecurve.forecast.internal.trend.StandardDecline;
import org.lifecurve.forecast.internal.trend.YearlyFits;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Setting;
import org.lifecurve.rates.internal.Numerals;

/** Sets the courses of a population's sexes, from their smooth curves and a standard decline or a larger population. */
final class JointTrend {
    /** A population lends its trend to one that is at most this share of its size. */
    private static final double SMALLER = 0.1;

    private final PopulationSet company;
    private final ProjectionSettings settings;

    JointTrend(PopulationSet company, ProjectionSettings settings) {
        this.company = company;
        this.settings = settings;
    }

    Forecast of(ObservedHistory history) {
        SmoothPast past = past(history);
        List<ObservedHistory> sexes = sexesOf(history);
        List<Course> courses = sexes.stream().map(sex -> course(sex, sexes)).toList();
        int place = sexes.indexOf(history);
        List<Note> notes = new ArrayList<>();
        notes.add(Note.information(
                "method",
                settings.method + " of " + past.coordinates().law().title() + " at ages " + past.ages() + ", from "
                        + ObservedYear.describe(past.tables()) + ". The projected parameters are the whole forecast."));
        notes.addAll(past.notes());
        notes.add(describeSexes(history, sexes));
        notes.addAll(describePace(history, courses.get(place)));
        return new JointForecast(
                courses,
                place,
                history.label().sex(),
                settings.jointConstants.spread(),
                notes,
                new Judgment(List.of(), Optional.empty(), history.origin()));
    }

    /** This population and its other sex, if that can be projected beside it, in an order that both agree on. */
    private List<ObservedHistory> sexesOf(ObservedHistory history) {
        return Stream.concat(
                        Stream.of(history),
                        company
                                .findPartner(history)
                                .filter(other -> Math.abs(other.origin() - history.origin()) <= LackOfFit.RECENT_YEARS
                                        && settings.law(other.given()).equals(settings.law(history.given()))
                                        && findPast(other).isPresent())
                                .stream())
                .sorted(Comparator.comparing(sex -> sex.label().sex()))
                .toList();
    }

    private Course course(ObservedHistory history, List<ObservedHistory> sexes) {
        Optional<Course> larger = findLarger(history).map(lender -> course(lender, sexesOf(lender)));
        List<SmoothPast> pasts = Stream.concat(
                        Stream.of(history), sexes.stream().filter(sex -> !sex.equals(history)))
                .map(this::past)
                .toList();
        StandardDecline standard = standard(history);
        JointConstants constants = settings.jointConstants;
        AgePace pace = larger.map(lender -> settings.trendWeight.isPresent()
                        ? AgePace.of(pasts, age -> lender.pace().change(age, 0), settings.trendWeight, constants)
                        : lender.pace())
                .orElseGet(() -> AgePace.of(
                        pasts,
                        age -> Math.log1p(-standard.at(age) * constants.taper(age)),
                        settings.trendWeight,
                        constants));
        Course own = Course.of(
                past(history),
                pace,
                sexes.stream().mapToInt(ObservedHistory::origin).min().orElseThrow());
        return larger.map(own::leaningOn).orElse(own);
    }

    /** The largest population of the same sex, if this one is small and that one is not. */
    private Optional<ObservedHistory> findLarger(ObservedHistory history) {
        SmoothPast own = past(history);
        return !own.isSmall()
                ? Optional.empty()
                : company.upTo(history.origin()).members().stream()
                        .filter(other -> other.label().sex() == history.label().sex()
                                && !other.label().equals(history.label()))
                        .filter(other -> findPast(other)
                                .filter(past -> !past.isSmall()
                                        && own.size() <= SMALLER * past.size()
                                        && past.ages().first() <= own.ages().first())
                                .isPresent())
                        .max(Comparator.comparingDouble(other -> past(other).size()));
    }

    private SmoothPast past(ObservedHistory history) {
        YearlyFits fits = settings.fits(history);
        return history.remember(
                List.of(SmoothPast.class, fits.law(), history.origin()),
                () -> new SmoothPast(TrendYears.of(history, settings.windowLength(), settings.keepsShocks), fits));
    }

    /** A population that cannot be projected says so itself, and is no help to another. */
    private Optional<SmoothPast> findPast(ObservedHistory history) {
        try {
            return Optional.of(past(history));
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }

    private StandardDecline standard(ObservedHistory history) {
        return settings.standardDecline.orElse(StandardDecline.usualIn(history.origin()));
    }

    private Note describeSexes(ObservedHistory history, List<ObservedHistory> sexes) {
        if (sexes.size() == 2) {
            return Note.information(
                    "sexes-together",
                    "the sexes are projected together: their paces converge, and they keep their order.");
        }
        return company.findPartner(history).isPresent()
                ? Note.warning(
                                "sexes-apart",
                                "the other sex ends long before or after, or cannot be fitted by the same law, so each is projected alone.")
                        .withRemedy("Give both the same years", Setting.YEAR)
                : Note.information(
                        "one-sex", "it is projected alone. Given both sexes, each also learns from the other's trend.");
    }

    private List<Note> describePace(ObservedHistory history, Course course) {
        String few = "with about " + Numerals.significant(course.past().size(), 2) + " people at each age, ";
        Optional<ObservedHistory> larger = findLarger(history);
        if (larger.isPresent()) {
            return List.of(Note.information(
                    "leans-on-larger",
                    few + "it leans on " + larger.get().label()
                            + " for its trend, and for its pattern at the ages with few deaths."));
        }
        AgePace pace = course.pace();
        JointConstants constants = settings.jointConstants;
        Note blend = pace.halfLife() > Projector.MAX_HORIZON && pace.weight() > 0.99
                ? Note.information("own-trend", "its own trend at each age goes on unchanged.")
                : Note.information(
                                "standard-decline",
                                "its own trend has a weight of up to " + Numerals.percent(pace.weight(), 2)
                                        + ", which halves in " + Math.round(pace.halfLife())
                                        + " years. The rest is a standard decline of "
                                        + standard(history)
                                                .describe(course.past()
                                                        .coordinates()
                                                        .law()) + ", tapering from age " + constants.taperFrom()
                                        + " to none at " + JointConstants.TAPER_TO + ".")
                        .withRemedy("Follow its own trend alone", Setting.TREND_WEIGHT, "1");
        return !course.past().isSmall()
                ? List.of(blend)
                : List.of(
                        blend,
                        Note.warning(
                                "scarce-deaths",
                                few
                                        + "its trend and its rates at young ages are unsure. Give a larger population of the same sex as well, and it will lean on that."));
    }
}
