package org.lifecurve.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFFont;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lifecurve.TestData;
import org.lifecurve.rates.AgeInterval;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Measure;
import org.lifecurve.rates.Note;
import org.lifecurve.rates.Sex;

/** Both kinds of workbook. A sheet is spelt as its name, then its rows; numbers, dates and percentages are typed. */
class WorkbookTest {
    enum Kind {
        XLSX,
        XLS
    }

    @ParameterizedTest
    @EnumSource
    void aSheetForEachPeriodIsReadAndNotesAreSkipped(Kind kind) throws IOException {
        byte[] bytes = workbook(
                kind,
                "Notes\nAbout these tables\n1,Figures include visitors",
                "2018-2020\nMales,,,Females\nage,qx,,age,qx\n0,0.4,,0,0.2",
                "2017-2019\nMales\nage,qx\n0,0.1");
        Reading reading = Samples.read(Samples.READER, bytes);
        assertThat(Samples.spell(reading))
                .isEqualTo("stdin 2019 male: 0 qx 0.4 | stdin 2019 female: 0 qx 0.2 | stdin 2018 male: 0 qx 0.1");
        assertThat(reading.layouts().get(0)).contains("skipped the sheet Notes");
        assertThat(Samples.read(Samples.READER.withSheet("2017-2019"), bytes).tables())
                .hasSize(1);
        assertThatThrownBy(() -> Samples.read(Samples.READER.withSheet("2001"), bytes))
                .hasMessageContaining("Notes, 2018-2020, 2017-2019");
    }

    @ParameterizedTest
    @EnumSource
    void sheetsAreJoinedOrToldApartByTheirNames(Kind kind) throws IOException {
        assertThat(Samples.spell(Samples.read(
                        Samples.READER, workbook(kind, "Deaths\nage,2019\n0,4", "Population\nage,2019\n0,90"))))
                .isEqualTo("stdin 2019: 0 deaths 4 exposure 90");
        assertThat(Samples.spell(
                        Samples.read(Samples.READER, workbook(kind, "York\nage,qx\n0,0.4", "Bath\nage,qx\n0,0.2"))))
                .isEqualTo("stdin-York: 0 qx 0.4 | stdin-Bath: 0 qx 0.2");
        assertThat(Samples.spell(
                        Samples.read(Samples.READER, workbook(kind, "York\nage,qx\n0,0.4", "Bath\nage,mx\n0,0.2"))))
                .isEqualTo("stdin-York: 0 qx 0.4 | stdin-Bath: 0 mx 0.2");
    }

    @ParameterizedTest
    @EnumSource
    void datesAreRecoveredOrNamedAndPercentagesAreDividedOnce(Kind kind) throws IOException {
        Reading reading = Samples.read(
                Samples.READER,
                workbook(
                        kind,
                        "Sheet1\nage,qx (%)\n0,1.5%\n2024-01-04,0.25%\n2024-09-05,0.5\n2014-10-01,0.75%\n15+,100%"));
        assertThat(Samples.spell(reading)).isEqualTo("stdin: 0 1-4 5-9 10-14 15+ qx 0.015 0.0025 0.005 0.0075 1");
        assertThat(reading.remarks()).extracting(Note::kind).hasSize(3).containsOnly("date-read-as-ages");
        byte[] other = workbook(kind, "Sheet1\nage,qx\n0,0.1\n2024-03-17,0.2");
        assertThatThrownBy(() -> Samples.read(Samples.READER, other))
                .hasMessageContainingAll("sheet Sheet1", "line 3", "is a date");
    }

    @ParameterizedTest
    @EnumSource
    void aWorkbookThatIsCutShortIsRefused(Kind kind) throws IOException {
        byte[] whole = workbook(kind, "Sheet1\nage,qx\n0,0.1");
        for (int length : new int[] {4, 100, whole.length / 2}) {
            assertThatThrownBy(() -> Samples.read(Samples.READER, Arrays.copyOf(whole, length)))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("damaged");
        }
    }

    /** The right values are those of the cases' README. */
    @ParameterizedTest
    @CsvSource({
        "scaled-in-format, EXPOSURE, 100000",
        "sign-in-format, QX, 0.005",
        "other-sign-in-format, QX, 0.0005",
        "footnote-mark, EXPOSURE, 10000",
        "relative-part-name, QX, 0.01"
    })
    void aCellMeansWhatItsSheetShows(String name, Measure measure, double first) {
        assertThat(Samples.READER
                        .read(TestData.smallCase("workbooks/" + name + ".xlsx"))
                        .tables()
                        .get(0)
                        .values(measure)[0])
                .isEqualTo(first);
    }

    @Test
    void aUnitInTheCellsIsNotAppliedAgainForTheTitle() {
        assertThat(Samples.spell(Samples.read("Death rates per 1,000\nage,mx\n60,0.5%\n61,0.6%\n")))
                .isEqualTo("stdin: 60 61 mx 0.005 0.006");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "0\"+\"|85|85+",
                "[>=85]0\"+\";0|85|85+",
                "[>=85]0\"+\";0|84|84",
                "0\" and over\"|90|90 and over",
                "[=0]\"<1\";0|0|<1",
                "0.0\" per 1,000\"|5.25|0.525%",
                "#,##0,\"k\"|12345|12345",
                "0.0,,|2500000|2.5",
                "# ??/100|0.25|0.25",
                "0.0,,\"m\"|2500000|2500000",
                "0.0\"k\"|12.5|12500",
                "0.0\" million\"|2.5|2500000",
                "0\"m\"|6|6",
                "0\" per 100k\"|525|0.525%",
                "0.0\" per thousand\"|5.25|0.525%",
                "0.0\" pour mille\"|5.25|0.525%",
                "0.0\" o/oo\"|5.25|0.525%",
                "0.0\" per cent\"|5.25|5.25%",
                "0\" per annum\"|500|500",
                "\"£\"#,##0.00|12.345|12.345",
                "#,##0;-#,##0;\"-\"|0|0",
                "0\" years\"|5|5"
            })
    void aFormatAddsItsUnitScaleOrLabel(String code, double value, String shown) throws IOException {
        try (HSSFWorkbook book = new HSSFWorkbook();
                ByteArrayOutputStream bytes = new ByteArrayOutputStream()) {
            HSSFRow row = book.createSheet().createRow(0);
            HSSFCellStyle style = book.createCellStyle();
            style.setDataFormat(book.createDataFormat().getFormat(code));
            row.createCell(0).setCellValue(value);
            row.getCell(0).setCellStyle(style);
            HSSFRichTextString marked = new HSSFRichTextString("100001");
            HSSFFont raised = book.createFont();
            raised.setTypeOffset(HSSFFont.SS_SUPER);
            marked.applyFont(5, 6, raised);
            row.createCell(1).setCellValue(marked);
            book.write(bytes);
            assertThat(Samples.READER
                            .withStandardInput(new ByteArrayInputStream(bytes.toByteArray()))
                            .firstRows("-"))
                    .containsExactly(List.of(shown, "10000"));
        }
    }

    @Test
    void aFormatCanMarkTheOpenGroup() {
        assertThat(Samples.READER
                        .read(TestData.smallCase("workbooks/plus-in-format.xlsx"))
                        .tables()
                        .get(0)
                        .intervals())
                .endsWith(AgeInterval.open(85));
    }

    @Test
    void namesInAZipFromAMacGiveTheSexes() {
        assertThat(Samples.READER
                        .read(TestData.smallCase("zipped-on-a-mac.zip"))
                        .tables())
                .extracting(table -> table.label().sex())
                .containsExactly(Sex.MALE, Sex.FEMALE);
    }

    private static byte[] workbook(Kind kind, String... sheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        List<List<String>> lines =
                Arrays.stream(sheets).map(sheet -> sheet.lines().toList()).toList();
        if (kind == Kind.XLSX) {
            try (Workbook workbook = new Workbook(bytes, "test", null)) {
                lines.forEach(sheet -> fill(workbook.newWorksheet(sheet.get(0)), sheet.subList(1, sheet.size())));
            }
        } else {
            try (HSSFWorkbook workbook = new HSSFWorkbook()) {
                lines.forEach(sheet -> fill(workbook.createSheet(sheet.get(0)), sheet.subList(1, sheet.size())));
                try (POIFSFileSystem container = new POIFSFileSystem()) {
                    container.createDocument(new ByteArrayInputStream(workbook.getBytes()), "Workbook");
                    container.writeFilesystem(bytes);
                }
            }
        }
        return bytes.toByteArray();
    }

    private static void fill(Worksheet sheet, List<String> lines) {
        for (int row = 0; row < lines.size(); row++) {
            String[] cells = lines.get(row).split(",", -1);
            for (int column = 0; column < cells.length; column++) {
                if (format(cells[column]).isEmpty()) {
                    sheet.value(row, column, cells[column]);
                } else {
                    sheet.value(row, column, number(cells[column]));
                    sheet.style(row, column).format(format(cells[column])).set();
                }
            }
        }
    }

    private static void fill(HSSFSheet sheet, List<String> lines) {
        for (String line : lines) {
            HSSFRow row = sheet.createRow(sheet.getPhysicalNumberOfRows());
            for (String text : line.split(",", -1)) {
                HSSFCell cell = row.createCell(row.getPhysicalNumberOfCells());
                if (format(text).isEmpty()) {
                    cell.setCellValue(text);
                } else {
                    HSSFCellStyle style = sheet.getWorkbook().createCellStyle();
                    style.setDataFormat(sheet.getWorkbook().createDataFormat().getFormat(format(text)));
                    cell.setCellValue(number(text));
                    cell.setCellStyle(style);
                }
            }
        }
    }

    private static String format(String text) {
        return text.matches("\\d{4}-\\d\\d-\\d\\d")
                ? "d-mmm"
                : text.matches("[\\d.]+%") ? "0.00%" : text.matches("[\\d.]+") ? "0.0" : "";
    }

    private static double number(String text) {
        if (text.contains("-")) {
            return (double) (LocalDate.parse(text).toEpochDay()
                    - LocalDate.of(1899, 12, 30).toEpochDay());
        }
        return Double.parseDouble(text.replace("%", "e-2"));
    }
}
