package org.lifecurve.io.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifecurve.io.internal.Numbers;
import org.lifecurve.rates.Label;
import org.lifecurve.rates.Sex;

class FormatTest {
    private static byte[] written(Format format, String name) {
        Label label = Label.of(name, 1971, Sex.MALE);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        RowWriter writer = format.writer(out);
        writer.write(new Rows(Column.integer("age"), Column.decimals("qx", 4), Column.decimals("ex", 2))
                .add(label, 0, 0.000525, Double.NaN)
                .add(label, 10, -0.5, null));
        writer.explain("for people");
        writer.finish();
        return out.toByteArray();
    }

    @Test
    void textIsAlignedRoundedAndHeadedByItsLabel() {
        assertThat(new String(written(Format.TEXT, "a\u001b[2Jb"), UTF_8)).isEqualTo("""
                a [2Jb 1971 male
                age       qx
                  0   0.0005
                 10  -0.5000
                for people
                """);
    }

    @Test
    void csvKeepsAFormulaAsText() {
        assertThat(new String(written(Format.CSV, "=SUM(1,2)"), UTF_8)).isEqualTo("""
                table,year,sex,age,qx,ex
                "'=SUM(1,2)",1971,male,0,0.000525,
                "'=SUM(1,2)",1971,male,10,-0.5,
                """);
    }

    @Test
    void jsonHasAnObjectForEachRow() {
        assertThat(new String(written(Format.JSON, "say \"x\""), UTF_8)).isEqualTo("""
                [
                  {"table": "say \\"x\\"", "year": 1971, "sex": "male", "age": 0, "qx": 0.000525, "ex": null},
                  {"table": "say \\"x\\"", "year": 1971, "sex": "male", "age": 10, "qx": -0.5, "ex": null}
                ]
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "plan_x0041_b", "_x005F_x0041_"})
    void aWorkbookStoresALabelAsItsText(String label) throws IOException {
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(written(Format.XLSX, label)))) {
            Row row = book.getSheetAt(0).getRow(1);
            assertThat(row.getCell(0).getCellType()).isEqualTo(CellType.STRING);
            assertThat(row.getCell(0).getStringCellValue()).isEqualTo(label);
            assertThat(row.getCell(4).getNumericCellValue()).isEqualTo(0.000525);
        }
    }

    @Test
    void aWorkbooksCellIsWithinItsLimit() throws IOException {
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(written(Format.XLSX, "w".repeat(40_000))))) {
            assertThat(book.getSheetAt(0).getRow(1).getCell(0).getStringCellValue())
                    .hasSizeBetween(32_000, 32_767);
        }
    }

    @Test
    void aWorkbookCarriesNoTimeOfWriting() throws IOException {
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(written(Format.XLSX, "a")))) {
            for (ZipEntry part = zip.getNextEntry(); part != null; part = zip.getNextEntry()) {
                assertThat(part.getTimeLocal().getYear()).isEqualTo(2000);
                assertThat(new String(zip.readAllBytes(), UTF_8)).doesNotContainPattern("\\d\\dT\\d\\d:\\d\\d");
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"0.000031234, 3.12e-5", "0.00099999, 0.00100", "19.96, 20.0", "123456, 123000", "0, 0"})
    void significantFiguresKeepTheirZeros(double value, String shown) {
        assertThat(Column.significant("x", 3).show(value)).isEqualTo(shown);
    }

    @Property(seed = "1", tries = 500)
    void aRateIsWrittenAsBigDecimalWould(
            @ForAll @IntRange(min = -99999, max = 99999) int digits, @ForAll @IntRange(min = -5, max = 7) int places) {
        BigDecimal value = BigDecimal.valueOf(digits, places);

        assertThat(Numbers.exact(value.doubleValue()))
                .isEqualTo(value.stripTrailingZeros().toPlainString());
    }

    @Property(seed = "1", tries = 2000)
    void everyFiniteNumberReadsBackExactly(@ForAll long bits, @ForAll double ordinary) {
        for (double value : new double[] {Double.longBitsToDouble(bits), ordinary, 1 / (ordinary + 0.001)}) {
            if (Double.isFinite(value)) {
                assertThat(Double.parseDouble(Numbers.exact(value)) - value).isZero();
            }
        }
    }
}
