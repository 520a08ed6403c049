package org.lifecurve.forecast.internal.filter;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lifecurve.forecast.internal.data.ObservedYear;
import org.lifecurve.forecast.internal.trend.TrendCoordinates;
import org.lifecurve.forecast.internal.trend.YearlyFits;
import org.lifecurve.law.Curve;
import org.lifecurve.rates.AgeRange;

/** One population's window: its tables, the smooth curves of the later ones, and its levels beside the last of those that no shock has bent. */
public final class Past {
    private final List<ObservedYear> tables;
    private final Optional<AgeRange> chosenAges;
    private final TrendCoordinates coordinates;
    private final YearlyFits.Smooth smooth;
    private final BandLevels bands;
    private final double size;

    public Past(List<ObservedYear> tables, List<ObservedYear> fitted, YearlyFits fits, Optional<AgeRange> chosenAges) {
        this.tables = tables;
        this.chosenAges = chosenAges;
        this.coordinates = fits.coordinates();
        this.smooth = fits.smooth(fitted);
        BandLevels latest = bands(smooth.curves().last());
        Set<Integer> shocks = new ShockYears(List.of(latest)).years();
        this.bands = smooth.curves().members().stream()
                .filter(curve -> !shocks.contains(curve.label().year().orElseThrow()))
                .reduce((earlier, later) -> later)
                .filter(curve -> !curve.equals(latest.anchor()) && curve.firstAge() <= ages().first())
                .map(this::bands)
                .orElse(latest);
        this.size = bands.lives().size(tables.get(tables.size() - 1));
    }

    public List<ObservedYear> tables() {
        return tables;
    }

    public List<Curve> curves() {
        return smooth.curves().members();
    }

    public TrendCoordinates coordinates() {
        return coordinates;
    }

    /** The ages that were fitted. */
    public AgeRange ages() {
        return smooth.ages();
    }

    public BandLevels bands() {
        return bands;
    }

    /** Its levels beside another curve of the same law. */
    public BandLevels bands(Curve anchor) {
        return new BandLevels(tables, anchor, ages(), chosenAges);
    }

    /** The people at a typical age in the last year. */
    public double size() {
        return size;
    }

    public boolean isLike(Past other) {
        return coordinates.law().equals(other.coordinates.law());
    }
}
