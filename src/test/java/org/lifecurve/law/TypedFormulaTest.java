package org.lifecurve.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lifecurve.fit.Fit;
import org.lifecurve.fit.Fitter;
import org.lifecurve.io.TableStore;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Rates;

class TypedFormulaTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   q = a*2^3^2/5120          | 0.05
   qx = -a^2 + 1             | 0.75
   q(x) = a - 0.2 - 0.1      | 0.2
   q = a/2/5                 | 0.05
   q = a * 2**-1             | 0.25
   q = min(a, abs(x - 4.25)) | 0.25
   q = max(a, 1e-1)/sqrt(x)  | 0.25
   q = EXP(2*ln(a))          | 0.25
   q/(1 - q) = 2*a           | 0.5
   S = a^x                   | 0.5
   μ_x = −log(a)             | 0.5
   q = a - 1                 | 0
   q = a + 1                 | 1
   """)
    void arithmeticIsReadAsInMathematics(String text, double atAgeFour) {
        assertThat(Curve.of(Laws.formula(text), 0.5).q(4)).isCloseTo(atAgeFour, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   a + b*c^x       | must start with q =
   q = a + 2x      | at character 10, at 'x': expected +
   q = a + (b*x    | at its end
   q = a + b)      | at character 10, at ')': this bracket closes nothing
   q = sin(x)*a    | sin is not a function
   q = a*exp x     | exp needs brackets
   q = a + * b     | at character 9
   q = max(a)      | takes two values
   q = a*1e999     | too large
   q = 0.01*x      | has 0 parameters
   q = a; b        | at character 6
   """)
    void anErrorPointsAtThePlace(String text, String message) {
        assertThatThrownBy(() -> Laws.formula(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void lengthAndNestingAreLimited() {
        assertThatThrownBy(() -> Laws.formula("q = a" + "+a".repeat(300))).hasMessageContaining("limit is 500");
        assertThatThrownBy(() -> Laws.formula("q = " + "(".repeat(40) + "a" + ")".repeat(40)))
                .hasMessageContaining("more than 30 deep");
    }

    @Property(tries = 1500, seed = "1")
    void anyTextIsALawOrAnError(@ForAll Random random) {
        String[] words = "a b x x 2 0 + - * / ^ ( ) exp( ln( max( , . =".split(" ", -1);
        String text = random.ints(1 + random.nextInt(9), 0, words.length)
                .mapToObj(i -> words[i])
                .collect(Collectors.joining("", "q = a*", ""));
        try {
            assertThat(Laws.formula(text).parameters()).isNotEmpty();
        } catch (BadInputException e) {
            assertThat(e).hasMessageStartingWith("the formula ");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   gompertz         | mu = exp(a + b*x)
   gompertz         | mu = b*exp(b*(x-M))
   gompertz         | q = 1 - exp(-a*c^x)
   kannisto         | mu = 1/(1 + exp(a - b*x))
   weibull          | mu = k/s*(x/s)^(k-1)
   siler            | mu = a*exp(-b*x) + c + d*exp(e*x)
   heligman-pollard | q/(1-q) = A^((x+B)^C) + D*exp(-E*ln(x/F)^2) + G*H^x
   """)
    void aCataloguedLawFitsAsWellHoweverItIsWritten(String name, String text) {
        Rates rates = TableStore.standard().load("england-wales-1991-male");
        Fit catalogued = Fitter.of(Laws.named(name)).fit(rates);
        Fit typed = Fitter.of(Laws.formula(text)).fit(rates);
        assertThat(typed.ages()).isEqualTo(catalogued.ages());
        assertThat(typed.s2()).isCloseTo(catalogued.s2(), withinPercentage(1e-3));
    }
}
