package org.lifecurve.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifecurve.law.Curve;
import org.lifecurve.law.Laws;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.ImprovementScale;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Lifetimes;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Rates;
import org.lifecurve.rates.SelectRates;
import org.lifecurve.rates.SelectionFactors;
import org.lifecurve.rates.Sex;

/** Inputs that are not plain rates: curves, select tables, factors, scales, lifetimes and ax. */
class OtherKindsTest {
    private static final Label STDIN = Label.of("stdin");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "law,G,H\ngompertz,0.00003,1.1\n",
                "Exported 2024-01-05\nBy: someone\nh;Law;g;se_G\n1,1;Gompertz;3e-5;1e-6\nSource: judgment\n",
                "law       G     H\ngompertz  3e-5  1.1\n",
                "law,status,n,s2,A,G,H,note\ngompertz,converged,46,0.2,,0.00003,1.1,\nmakeham,failed,,,,,,too few ages\n"
            })
    void aRowOfParametersIsACurve(String text) {
        Reading reading = Samples.read(text);
        assertThat(reading.curves())
                .containsExactly(Curve.of(Laws.GOMPERTZ, 3e-5, 1.1).withLabel(STDIN));
        assertThat(reading.refusals()).isEmpty();
    }

    @Test
    void curvesThatShareALabelAreToldApart() {
        Reading reading = Samples.read("""
                table,year,sex,law,A,G,H,source,kind
                a,2000,male,gompertz,,1e-5,1.1,fitted,best
                a,2000,male,gompertz,,2e-5,1.1,published,best
                a,2000,male,gompertz,,3e-5,1.1,fitted,young-hump
                b,2000,male,gompertz,,4e-5,1.1,fitted,best
                b,2000,male,makeham,0.001,5e-5,1.1,fitted,best
                c,2000,male,gompertz,,6e-5,1.1,published,best
                d,,,gompertz,,7e-5,1.1,,
                d,,,gompertz,,8e-5,1.1,,
                """);
        assertThat(reading.curves())
                .extracting(curve -> curve.label().table())
                .containsExactly("a", "a-published", "a-young-hump", "b-gompertz", "b-makeham", "c", "d-7", "d-8");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "age,q[x],q[x]+1,qx+2\n30,0.1,0.2,0.3\n31,0.15,0.25,0.35\n",
                "[x],q[x],q[x]+1,q(x+2),x+2\n30,0.1,0.2,0.3,32\n31,0.15,0.25,0.35,33\n",
                "x,q[x],q[x-1]+1,qx\n30,0.1,,\n31,0.15,0.2,\n32,,0.25,0.3\n33,,,0.35\n",
                "qx\nIssue age,1,2,Ultimate\n30,0.1,0.2,0.3\n31,0.15,0.25,0.35\n",
                "qx per 1000\n,Duration,,\nIssue age,1,2,Ult\n30,100,200,300\n31,150,250,350\n",
                "age,duration,qx\n30,0,0.1\n30,1,0.2\n31,0,0.15\n31,1,0.25\n32,,0.3\n33,,0.35\n",
                "age,duration,qx\n30,1,0.1\n30,2,0.2\n31,1,0.15\n31,2,0.25\n32,ult,0.3\n33,ult,0.35\n"
            })
    void selectRatesReadTheSameInEveryLayout(String text) {
        SelectRates expected = SelectRates.builder(STDIN, Measure.QX)
                .value(30, 0, 0.1)
                .value(30, 1, 0.2)
                .value(31, 0, 0.15)
                .value(31, 1, 0.25)
                .ultimate(Rates.of(STDIN, Measure.QX, 32, 0.3, 0.35))
                .build();
        assertThat(Samples.read(text).all()).containsExactly(expected);
    }

    @Test
    void selectSurvivorsStaySurvivors() {
        SelectRates table = Samples.read("age,l[x],l[x]+1,lx+2\n60,900,890,870\n61,875,860,840\n")
                .all(SelectRates.class)
                .get(0);
        assertThat(table.find(61, 1)).hasValue(860);
        assertThat(Samples.spell(table.ultimate().orElseThrow())).isEqualTo("62 63 lx 870 840");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "age,duration,factor\n30,0,0.5\n30,1,0.8\n31,0,0.5\n31,1,0.8\n",
                "age,1,2\n30-31,50%,80%\n",
                "age,0,1\n30,0.5,0.8\n31,0.5,0.8\n"
            })
    void factorsRunByAgeAndDuration(String text) {
        SelectionFactors expected = SelectionFactors.builder(STDIN)
                .value(30, 0, 0.5)
                .value(30, 1, 0.8)
                .value(31, 0, 0.5)
                .value(31, 1, 0.8)
                .build();
        assertThat(Samples.read(Samples.READER.asFactors(), text).all(SelectionFactors.class))
                .containsExactly(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "age,improvement\n60,0.02\n61,0.02\n62,-0.01\n",
                "age,rate\n60-61,2%\n62+,-1%\n",
                "Age,Improvement (%)\n60,2\n61,2\n62,-1\n",
                "Age,Scale AA\n60,0.02\n61,0.02\n62,-0.01\n"
            })
    void aScaleRunsByAge(String text) {
        assertThat(Samples.read(Samples.READER.asScales(), text).all(ImprovementScale.class))
                .containsExactly(ImprovementScale.byAge(STDIN, 60, 0.02, 0.02, -0.01));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "age,2020,2021\n60,0.02,0.01\n61,0.04,0.03\n",
                "year,age,improvement\n2021,60,0.01\n2021,61,0.03\n2020,60,0.02\n2020,61,0.04\n",
                "Age,2020,2021+\n≤ 60,0.02,0.01\n61,0.04,0.03\n"
            })
    void aScaleRunsByAgeAndYearWhateverYearsAreSelected(String text) {
        ImprovementScale scale = Samples.read(Samples.READER.asScales().withYears(1990, 1990), text)
                .all(ImprovementScale.class)
                .get(0);
        assertThat(scale.firstYear()).hasValue(2020);
        assertThat(new double[] {scale.rate(60, 2020), scale.rate(60, 2021), scale.rate(61, 2020), scale.rate(61, 2021)
                })
                .containsExactly(0.02, 0.01, 0.04, 0.03);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,enter,exit,event,region\n1,60,70.5,TRUE,north\n2,61.5,80,FALSE,south\n",
                "Entry age;Exit age;Status\n60;70,5;1\n61,5;80;0\n",
                "entry,exit,censored\n60,70.5,0\n61.5,80,1\n",
                "enter exit event\n60 70.5 died\n61.5 80 alive\n"
            })
    void lifetimesKeepEntryExitAndEvent(String text) {
        assertThat(Samples.read(text).all(Lifetimes.class)).singleElement().satisfies(spells -> {
            assertThat(new double[] {spells.enter(0), spells.exit(0), spells.enter(1), spells.exit(1)})
                    .containsExactly(60, 70.5, 61.5, 80);
            assertThat(new boolean[] {spells.died(0), spells.died(1)}).containsExactly(true, false);
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lifetime\n1\n2\n3\n",
                "lifetime\n0.5\n2.5\n7\n",
                "Mice, 2019\nid,lifetime\n1,2\n2,4\n3,3\n",
                "enter,exit,event\n0,1,1\n0,2,1\n0,3,1\n",
                "id,exit,event\n1,2,1\n2,2,1\n3,5,1\n",
                "id,enter,exit\n1,2,3\n2,0,4\n3,0,5\n"
            })
    void lifetimesWithNoEventAllEndInDeath(String text) {
        assertThat(Samples.read(text).all(Lifetimes.class))
                .extracting(Lifetimes::deaths)
                .containsExactly(3);
    }

    @Test
    void lifetimesPartBySexAndABlankSexIsUnknown() {
        assertThat(Samples.read("exit,sex\n70,f\n60,\n65,m\n80,f\n").all(Lifetimes.class))
                .extracting(spells -> spells.label().sex(), Lifetimes::size)
                .extracting(Object::toString)
                .containsExactly("(female, 2)", "(, 1)", "(male, 1)");
        assertThat(Samples.read(Samples.READER.withSex(Sex.MALE), "exit,sex\n70,f\n65,m\n")
                        .all(Lifetimes.class))
                .hasSize(1);
    }

    @Test
    void axComesFromAFileOrFromKeyfitzAndFlieger(@TempDir Path folder) {
        Path file = Samples.save(folder, "ax.csv", "age,nax\n0,0.1\n1-4,1.5\n5+,\n");
        assertThat(Samples.READER.readAx(file.toString()))
                .isEqualTo(Map.of(AgeInterval.single(0), 0.1, new AgeInterval(1, 4), 1.5));
        assertThat(Samples.READER.readAx("sweden-1900-female")).containsEntry(new AgeInterval(1, 4), 1.27);
        assertThatThrownBy(() -> Samples.READER.readAx("england-wales-1991-male"))
                .hasMessageContaining("0 tables with ax");
    }
}
