package org.lifecurve.rates;

/** A choice that a user can make, which a {@link Remedy} points to. Later releases add to the list. */
public enum Setting {
    // Reading
    SEX("InputReader.withSex"),
    YEAR("InputReader.withYears"),
    BASIS("InputReader.withBasis"),
    USE("InputReader.withMeasure"),
    COLUMNS("InputReader.withColumns"),
    SHEET("InputReader.withSheet"),
    PER("InputReader.withUnit"),
    DECIMAL("InputReader.withDecimalMark"),
    PERIOD("InputReader.withPeriod"),
    WEIGHT("InputReader.withWeighting"),
    DATES("InputReader.withDateOrder"),
    BY_YEAR("InputReader.byYear"),
    TABLES("InputReader.withStore"),
    ACCEPT("accepting"),
    FROM(""),
    TIMEOUT(""),

    // Life tables
    AX("TableRules.withAx"),
    A0("TableRules.withA0"),
    A1("TableRules.withA1"),
    CLOSE("TableRules.withClosing"),
    RADIX("TableRules.withRadix"),
    SCALE("TableRules.withScale"),
    SHIFT("TableRules.withShift"),
    ABRIDGE("LifeTable.abridged"),
    EXPAND("LifeTable.expanded"),
    POOL("Pooling"),
    COHORT("Cohort.of"),
    BETWEEN("Cohort.with"),
    PROJECT("Projector.project"),
    SELECT("SelectTable"),
    FACTORS("SelectTable.of"),
    ESTIMATOR("LifetimeEstimate.of"),
    WIDTH(""),
    EXPRESSION(""),
    FRACTIONAL("Query.withFractional"),
    INTEREST("Query.withInterest"),
    PAYMENTS("Query.withPayments"),
    ESCALATION("Query.withEscalation"),
    GUARANTEE("Query.withGuarantee"),
    SPOUSE("Query.withSpouse"),
    SPOUSE_SEX(""),
    REVERSION("Query.withSpouse"),
    WITHOUT("Curve.without"),
    AGAINST(""),
    AGAINST_YEAR(""),
    AGAINST_SEX(""),

    // Fitting
    LAW("Fitter.of"),
    AGES("withAges"),
    LOSS("Fitter.withLoss"),
    HUMP("Fitter.withHump"),
    BOUND("Fitter.withBound"),
    FIX("Fitter.withFixed"),
    BOOTSTRAP("Bootstrap.of"),
    DISPERSION("Fitter.withDispersion"),
    FORMULA("Laws.formula"),

    // Projecting
    METHOD("Projector.withMethod"),
    TO(""),
    WINDOW("Projector.withWindow"),
    EXCLUDE("Projector.withoutYears"),
    KEEP_SHOCKS("Projector.withShocksKept"),
    SHOCK("Projector.withShocks"),
    HALF_LIFE("Projector.withHalfLife"),
    TARGET("Projector.withTarget"),
    JUMP_OFF("Projector.withJumpOff"),
    TREND_WEIGHT("Projector.withTrendWeight"),
    STANDARD_DECLINE("Projector.withStandardDecline"),
    HOLD("Projector.withHeld"),
    SET("Projector.withValue"),
    DECLINE("Projector.withDecline"),
    IMPROVEMENT("Projector.withScale"),
    LONG_TERM("Projector.withLongTermRate"),
    CONVERGE_IN("Projector.withLongTermRate"),
    INITIAL_RATE("Projector.withInitialRate"),
    TAPER("Projector.withTaper"),
    SIMULATIONS("Projector.withSimulations"),
    HORIZON("Backtester.withHorizons"),
    ORIGINS("Backtester.withOrigins"),

    // Results
    AT(""),
    JUDGED("Timeline.withJudged"),
    PARAMETER("Figures.parameter"),
    LEVEL(""),
    SHOW(""),
    FORMAT("");

    private final String javaMethod;

    Setting(String javaMethod) {
        this.javaMethod = javaMethod;
    }

    /** Where a user of the library makes the choice; empty if it is a plain argument. */
    String javaMethod() {
        return javaMethod;
    }
}
