package org.lifecurve.table.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lifecurve.TestData.number;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.lifecurve.cli.Cli;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Laws;
import org.lifecurve.table.LifeTable;
import org.lifecurve.table.TableRules;

class GapSharesTest {
    private static final TableRules RULES = TableRules.standard();

    @Test
    void twoPartsTakeTheMeanOfTheirStepsInEachOrder() {
        // With H = 1, Makeham's force is the constant A + G, so that e0 is its inverse.
        Map<String, Double> shares = GapShares.of(
                Curve.of(Laws.MAKEHAM, 0.1, 0.15, 1 + 1e-12),
                Curve.of(Laws.MAKEHAM, 0.3, 0.2, 1 + 1e-12),
                GapShares.Split.PARAMETER,
                0,
                RULES);
        assertThat(shares.get("A")).isCloseTo((1 / 0.3 - 1 / 0.5 + 1 / 0.25 - 1 / 0.45) / 2, within(1e-6));
        assertThat(shares.get("G")).isCloseTo((1 / 0.45 - 1 / 0.5 + 1 / 0.25 - 1 / 0.3) / 2, within(1e-6));
        assertThat(shares.get("H")).isZero();
    }

    @Property(tries = 15, seed = "3")
    void sharesSumToTheGapAndChangeSignWithIt(
            @ForAll @DoubleRange(min = 0.1, max = 9) double child,
            @ForAll @DoubleRange(min = 0.3, max = 3) double old,
            @ForAll GapShares.Split split) {
        Curve before = Curve.of(Laws.HELIGMAN_POLLARD, 0.001, 0.01, 0.1, 0.0008, 9, 21, 5e-5, 1.1);
        Curve after = before.with("A", 0.001 * child).with("G", 5e-5 * old).with("F", 25);
        Map<String, Double> shares = GapShares.of(after, before, split, 0, RULES);
        assertThat(shares.values().stream().mapToDouble(Double::doubleValue).sum())
                .isCloseTo(
                        LifeTable.of(after).expectation(0)
                                - LifeTable.of(before).expectation(0),
                        within(1e-9));
        GapShares.of(before, after, split, 0, RULES)
                .forEach((part, years) -> assertThat(years).isCloseTo(-shares.get(part), within(1e-9)));
    }

    @Test
    void againstRatesWhatTheLawMissesIsAShare() {
        String command = "compare austria-1992-male --against england-wales-1991-male --at 0 --format csv";
        List<Map<String, String>> rows =
                Cli.run((Object[]) (command + " --show terms").split(" ")).rows();
        assertThat(rows).extracting(row -> row.get("term")).containsExactly("child", "hump", "old", "residual");
        assertThat(rows.stream().mapToDouble(row -> number(row, "contribution")).sum())
                .isCloseTo(number(Cli.run((Object[]) command.split(" ")).rows().get(0), "gap"), within(1e-9));
    }
}
