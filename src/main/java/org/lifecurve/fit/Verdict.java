package org.lifecurve.fit;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Remarked;

/** How far a fit can be trusted. Immutable. */
public final class Verdict implements Remarked {
    /** A reason for caution. */
    public enum Flag {
        /** The optimiser stopped before it reached a minimum. */
        NOT_CONVERGED,

        /** The data does not determine some parameters. */
        UNDETERMINED,
        /** Some parameters lie on a bound. */
        ON_BOUND,
        /** The hump peaks in old age. */
        OLD_AGE_HUMP,
        /** The hump peaks between 50 and 60, which {@link Hump#YOUNG} allows. */
        MIDDLE_AGE_HUMP,
        /** A young hump was asked for and there is no such minimum, so its age was held. */
        HUMP_HELD,
        /** Another minimum, with other parameters, is nearly as good. */
        SECOND_MINIMUM,
        /** The loss could not use some ages. */
        AGES_LEFT_OUT,
        /** The curve's e0 or e65 is more than a quarter of a year from the data's, and more than chance would put it. */
        EXPECTATION_GAP;

        /** The word in a status, such as {@code on-bound}. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    private final Map<Flag, Note> findings;
    private final List<String> onBound;
    private final List<String> undetermined;

    Verdict(Map<Flag, Note> findings, List<String> onBound, List<String> undetermined) {
        this.findings = Collections.unmodifiableMap(new EnumMap<>(findings));
        this.onBound = List.copyOf(onBound);
        this.undetermined = List.copyOf(undetermined);
    }

    Verdict with(Flag flag, Note finding) {
        Map<Flag, Note> more = new EnumMap<>(Flag.class);
        more.putAll(findings);
        more.put(flag, finding);
        return new Verdict(more, onBound, undetermined);
    }

    /** The reasons for caution; empty if there are none. */
    public Set<Flag> flags() {
        return findings.keySet();
    }

    /** Whether this reason applies. */
    public boolean has(Flag flag) {
        return findings.containsKey(flag);
    }

    /** {@code ok}, or the flags joined by {@code +}, as in {@code on-bound+old-age-hump}. */
    public String status() {
        return findings.isEmpty() ? "ok" : flags().stream().map(Flag::toString).collect(Collectors.joining("+"));
    }

    /** A note for each of the {@link #flags()}, in their order. Its kind is the flag's word. */
    @Override
    public List<Note> remarks() {
        return List.copyOf(findings.values());
    }

    /** The names of the parameters that lie on a bound. */
    public List<String> onBound() {
        return onBound;
    }

    /** The names of the parameters that the data does not determine. */
    public List<String> undetermined() {
        return undetermined;
    }

    @Override
    public String toString() {
        return status();
    }
}
