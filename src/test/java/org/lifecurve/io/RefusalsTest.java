package org.lifecurve.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lifecurve.rates.Spelt;

/** What could be misread is refused, with the place, the value and a way out. A slash below ends a line. */
class RefusalsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
                    `` => it is empty
                    age,qx/ => no rows of numbers under the header on line 1
                    Some words/and more words/ => no table was found
                    0,100000/1,99402/ => (COLUMNS age,lx)
                    age,rate/0,0.1/ => (USE)
                    age,male,female/0,0.1,0.2/ => (USE)
                    years old,qx/0,0.1/ => none is an age
                    age,ex/0,70/1,69/ => it has only ex
                    age,qx,qx/0,0.1,0.2/ => columns 2 and 3
                    age,qx/0,0.1/1,1.2/ => line 3, age 1: qx is 1.2
                    age,qx/0,-0.1/ => between 0 and 1
                    age,qx/0,abc/1,0.1/ => line 2, qx: "abc" is not a number
                    age,qx/0,0.1/1,abc/ => line 3, qx: "abc" is not a number
                    age,qx/0,0.1/1,about 0.2 or so/ => line 3, qx
                    age,qx/0,see note/1,0.2/2,0.3/ => line 2, qx
                    year,age,qx/2000,0,abc/2000,1,0.2/2001,0,see note/2001,1,0.2/ => line 4, qx
                    age,qx/0,0.1/1,Infinity/ => "Infinity" is not a number
                    age,qx/0,0.1/1,1e999/ => infinite
                    age,qx/0,0.1/1,#REF!/ => "#REF!" is not a number
                    age,qx/zero,0.1/1,0.1/ => line 2: "zero" is not an age
                    age,qx/0,0.1/one,0.1/2,0.1/ => line 3: "one" is not an age
                    age,qx/0,0.1/0.5,0.1/ => "0.5" is not an age
                    age,qx/-1,0.1/0,0.1/ => "-1" is past the limit
                    age,qx/150,0.1/151,0.1/ => "151" is past the limit: ages run from 0 to 150
                    age,qx/151,0.1/152,0.1/ => past the limit
                    age,qx/0,0.1/,0.2/ => line 3: the row has values but no age
                    age,qx/0,0.1/17-Mar,0.2/ => "17-Mar" is a date
                    age,qx/0,0.1/1,0.1/1,0.2/ => line 4, age 1: the age is repeated from line 3
                    age,qx/0,0.1/1,0.1/3,0.2/ => age 2 is missing
                    age,qx/60,0.1/62,0.1/63,0.2/ => age 61 is missing
                    age,qx/63,0.1/64,0.1/65,0.2/70,0.3/ => age 66-69 is missing
                    age,qx/0,0.1/1,0.1/5,0.2/10,0.3/20,0.3/25,0.3/ => gap
                    age,mx/0,0.1/1-4,0.1/10+,0.2/ => age 5-9 is missing
                    age,mx/0,0.1/1-5,0.1/5-9,0.2/10+,0.2/ => overlap
                    age,mx/80+,0.1/85+,0.2/ => overlap
                    age,lx/0,100/1,101/ => lx rises
                    age,qx/0,0,1/1,0,2/ => line 2 has 3 cells under 2 headings
                    age,deaths,exposure/0,5,1,200/ => line 2 has 4 cells
                    age;lx/0;100.000/1;99.402/ => (DECIMAL comma)
                    age;qx/0;0,1/1;0,2/2;0.3/ => does not fit the decimal comma
                    age,mx/60,10.2/61,10.8/62,12.4/ => (PER 1000)
                    year  age  mx/2000    0  0.1/2000 1 0.1 0.2/ => line 3 has 4 cells
                    age,deaths/0,5/ => deaths but no exposures
                    age,deaths,exposure/0,5,100/1,4 => ends in the middle of a row
                    age,qx/0,"0.1/1,0.2/ => quotation mark is never closed
                    year,age,qx/soon,0,0.1/ => "soon" is not a year
                    sex,age,qx/mael,0,0.1/ => "mael" is not a sex
                    age,width,qx/0,1.5,0.1/ => not a whole number of years
                    law,G,H/gomperts,0.001,1.1/ => line 2: there is no law named 'gomperts'
                    law,G/gompertz,0.001/ => no value for H
                    law,G,H/gompertz,-1,1.1/ => cannot be negative
                    law,status,G,H/gompertz,failed,,/ => failed
                    enter,exit/60,59/ => line 2: the exit at age 59.0 comes before
                    exit,event/60,1/61,2/ => line 3: the event is "2"
                    exit,event/60,1/,1/ => line 3: the age at exit is missing
                    exit/60/abc/ => "abc" is not a number
                    age,improvement/60,1.5/ => Write 1.5% a year as 0.015
                    [1, 2] => no table was found
                    [{"age": 0, "qx": 0.1}, {"age" => JSON is damaged
                    <html><body> => needed a login
                    """)
    void theMessageNamesTheCause(String text, String cause) {
        assertThat(Spelt.refusal(() -> Samples.read(text.replace('/', '\n'))))
                .as(text)
                .startsWith("standard input")
                .contains(cause);
    }

    @Test
    void oneBadTableLeavesTheOthers() {
        assertThat(Samples.spell(Samples.read("table,age,qx\na,0,0.1\nb,0,x\nc,0,0.3\n")))
                .isEqualTo("a: 0 qx 0.1 | c: 0 qx 0.3 | failed: standard input (b): line 3, qx: \"x\" is not a number."
                        + " Correct it, or leave it blank.");
    }

    @Test
    void aMissingValueIsNeverZero() {
        assertThat(Samples.spell(Samples.read("age,qx\n0,NA\n1,0.1\n2,.\n3,0.2\n")))
                .isEqualTo("stdin: 0 1 2 3 qx . 0.1 . 0.2");
    }

    @Test
    void aGivenDecimalMarkSettlesANumberThatReadsTwoWays() {
        String text = "age;lx\n0;100.000\n1;99.402\n";
        assertThat(Samples.spell(Samples.read(Samples.READER.withDecimalMark(','), text)))
                .endsWith("lx 100000 99402");
        assertThat(Samples.spell(Samples.read(Samples.READER.withDecimalMark('.'), text)))
                .endsWith("lx 100 99.402");
    }
}
