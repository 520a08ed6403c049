package org.lifecurve.law.internal.catalogue;

import java.util.List;
import org.lifecurve.law.ForceLaw;
import org.lifecurve.law.Law;
import org.lifecurve.law.Parameter;
import org.lifecurve.law.Parameter.Role;
import org.lifecurve.rates.AgeRange;

/** The catalogued laws that need no more than their formula and parameters. Their curves are those of R's MortalityLaws; docs/laws-and-fitting.md says where the parameters differ. */
public final class FormulaCatalogue {
    private static final AgeRange ALL_AGES = new AgeRange(0, 85);
    private static final AgeRange ADULTS = new AgeRange(40, 85);

    private static final AgeRange YOUTH = new AgeRange(0, 20);

    public static final Law CARRIERE = carriere("carriere", "Carriere", "1 - exp(-(x/M2)^(-M2/S2))");
    public static final Law CARRIERE_2 =
            carriere("carriere-2", "Carriere's second law", "(1 - exp(-exp((M2-x)/S2)))/(1 - exp(-exp(M2/S2)))");

    public static final Law ROGERS_PLANCK = new FormulaLaw(
            "rogers-planck",
            "Rogers-Planck",
            "q = A0 + A1*exp(-A*x) + A2*exp(-B*(x-U) - exp(-C*(x-U))) + G*H^x",
            ALL_AGES,
            List.of(
                    Makeham.constant("A0"),
                    Parameter.of("A1", "level of infant mortality", 1e-8, 1).withRole(Role.LEVEL, Law.CHILD),
                    Parameter.of("A", "rate of decline in child mortality", 0.01, 20)
                            .withRole(Role.SHAPE, Law.CHILD)
                            .withStarts(2, 0.5, 1, 4),
                    Parameter.of("A2", "level of the hump", 1e-10, 1).withRole(Role.LEVEL, Law.HUMP),
                    Parameter.of("B", "rate of the hump's fall", 0.001, 2)
                            .withRole(Role.SHAPE, Law.HUMP)
                            .withStarts(0.1, 0.01, 0.04, 0.3),
                    Parameter.of("C", "rate of the hump's rise", 0.02, 3)
                            .withRole(Role.SHAPE, Law.HUMP)
                            .withStarts(0.4, 0.1, 0.2, 1),
                    Parameter.of("U", "age at which the hump rises", 5, 100)
                            .withRole(Role.HUMP_AGE, Law.HUMP)
                            .withStarts(18, 12, 15, 21, 25, 30, 40, 55, 75),
                    Senescence.G,
                    Senescence.H));

    public static final Law WITTSTEIN = new FormulaLaw(
            "wittstein",
            "Wittstein",
            "q = A^(-(B*x)^N)/B + A^(-max(M-x, 0)^N)",
            ALL_AGES,
            List.of(
                    Parameter.of("A", "base of both terms", 1.0001, 1000).withStarts(1.4, 1.1, 2, 3),
                    Parameter.of("B", "one over q at birth", 1, 10_000).withStarts(100, 6, 20, 400),
                    Parameter.of("N", "power of age", 0.05, 3).withStarts(0.65, 0.5, 0.8, 1),
                    Parameter.of("M", "the age that nobody outlives", 80, 500).withStarts(105, 95, 120)));

    public static final ForceLaw OPPERMAN = new ForceFormulaLaw(
            "opperman",
            "Opperman",
            "mu = A/sqrt(x+1) - B + C*sqrt(x+1)",
            YOUTH,
            List.of(
                    Parameter.of("A", "level of the part that falls with age", 1e-8, 100)
                            .withStarts(0.01, 0.3, 0.001),
                    Parameter.of("B", "constant taken away", -100, 100).withStarts(0),
                    Parameter.of("C", "level of the part that rises with age", -10, 10)
                            .withStarts(0, 0.001)));

    public static final ForceLaw VAN_DER_MAEN = new ForceFormulaLaw(
            "van-der-maen",
            "Van der Maen",
            "mu = A + B*x + C*x^2 + I/max(N-x, 0)",
            ADULTS,
            List.of(
                    Parameter.of("A", "constant", -100, 100).withStarts(0),
                    Parameter.of("B", "coefficient of x", -1, 1).withStarts(0),
                    Parameter.of("C", "coefficient of x^2", -0.01, 0.01).withStarts(0),
                    Parameter.of("I", "level of the part that grows without limit", 1e-6, 10_000)
                            .withStarts(1, 0.1, 10),
                    Parameter.of("N", "the age that nobody reaches", 80, 250).withStarts(115, 100, 130, 160)));

    public static final ForceLaw MARTINELLE = new ForceFormulaLaw(
            "martinelle",
            "Martinelle",
            "mu = (A + G*H^x)/(1 + K*G*H^x) + L*G*H^x",
            ADULTS,
            List.of(
                    Makeham.constant("A"),
                    Senescence.G,
                    Senescence.H,
                    Parameter.of("K", "slowing of the first part", 0.001, 1000)
                            .withRole(Role.SHAPE, Law.OLD)
                            .withStarts(5, 1, 20, 100),
                    Parameter.of("L", "size of the part that never slows, beside the first", 1e-6, 10)
                            .withRole(Role.SHAPE, Law.OLD)
                            .withStarts(0.1, 0.01, 0.4)));

    private FormulaCatalogue() {}

    private static Law carriere(String name, String title, String youth) {
        return new FormulaLaw(
                name,
                title,
                "S = P1*exp(-(x/M1)^(M1/S1)) + P2*(" + youth + ") + (1-P1-P2)*exp(exp(-M3/S3) - exp((x-M3)/S3))",
                ALL_AGES,
                List.of(
                        Parameter.of("P1", "share who die of the causes of childhood", 1e-6, 0.6)
                                .withStarts(0.015, 0.003, 0.1, 0.3),
                        Parameter.of("M1", "their typical age", 1e-4, 10).withStarts(0.3, 0.05, 2),
                        Parameter.of("S1", "their spread of ages", 1e-3, 1000).withStarts(1, 0.3, 4),
                        Parameter.of("P2", "share who die of the causes of youth", 1e-6, 0.4)
                                .withStarts(0.015, 0.003, 0.1),
                        Parameter.of("M2", "their typical age", 10, 100).withStarts(22, 19, 30, 50),
                        Parameter.of("S2", "their spread of ages", 1, 50).withStarts(5, 3, 12),
                        Parameter.of("M3", "commonest age at death of the rest", 40, 120)
                                .withStarts(80, 72, 88),
                        Parameter.of("S3", "their spread of ages", 3, 40).withStarts(10, 8, 13)));
    }
}
