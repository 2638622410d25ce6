package org.crier.runtime.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.logging.log4j.LogManager;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.crier.runtime.files.Spreadsheet.Row;
import org.crier.runtime.files.Spreadsheet.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpreadsheetFormatsTest {
    private static List<Sheet> sheets(byte[] file) {
        return Spreadsheet.read(file).sheets();
    }

    private static List<List<String>> cells(byte[] file) {
        return sheets(file).get(0).rows().stream().map(Row::cells).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx", "xls", "ods", "html", "xml", "zip"})
    void oneRosterReadsTheSameInEveryFormat(String format) throws IOException {
        assertThat(sheets(SampleFiles.roster(format)))
                .containsExactly(new Sheet(
                        format.equals("csv") ? "" : "Pupils",
                        List.of(
                                new Row(1, List.of("Spring term")),
                                new Row(2, List.of("Class", "Roll", "Name", "Phone", "Born")),
                                new Row(3, List.of("7A", "0071", "Zoë Rao", "9944105017", "9 Mar 2014")),
                                new Row(4, List.of("7A", "0072", "", "0.3", "50%")))));
    }

    @ParameterizedTest
    @CsvSource({"xlsx, 3", "xls, 3", "ods, 3", "xml, 4"})
    void hiddenSheetsAndCommentsAreGivenApartToWhoeverAsks(String format, int commentedRow) throws IOException {
        Spreadsheet.WithAsides file = Spreadsheet.readWithAsides(SampleFiles.roster(format));

        assertThat(file.shown().sheets()).isEqualTo(sheets(SampleFiles.roster(format)));
        assertThat(file.hiddenSheets()).containsExactly(new Sheet("Marks", List.of(new Row(1, List.of("private")))));
        assertThat(file.comments()).containsExactly(new Spreadsheet.Comment("Pupils", commentedRow, "ask"));
    }

    @Test
    void commentsHaveAtMostAMillionCharacters() {
        String cell = "<Row><Cell><Comment><Data>%s</Data></Comment></Cell></Row>";
        byte[] atLimit =
                SampleFiles.excelXml(cell.formatted("w".repeat(1_000_000))).getBytes(UTF_8);
        byte[] pastLimit =
                SampleFiles.excelXml(cell.formatted("w".repeat(1_000_001))).getBytes(UTF_8);

        assertThat(Spreadsheet.readWithAsides(atLimit).comments()).hasSize(1);
        assertThatThrownBy(() -> Spreadsheet.readWithAsides(pastLimit))
                .hasMessageContainingAll("hidden sheets and comments", "a million characters");
    }

    @Test
    void anXlsFileKeepsTextsThatRunOverSeveralRecords() throws IOException {
        List<String> texts = IntStream.range(0, 3000)
                .mapToObj(n -> (n % 2 == 0 ? "Мария " : "Pupil ") + n)
                .toList();
        byte[] file = SampleFiles.xls(workbook -> {
            HSSFSheet sheet = workbook.createSheet("Long");
            IntStream.range(0, texts.size())
                    .forEach(n -> sheet.createRow(n).createCell(0).setCellValue(texts.get(n)));
        });
        assertThat(sheets(file).get(1).rows().stream().map(row -> row.cell(0))).isEqualTo(texts);
    }

    @Test
    void poiHasALogProvider() {
        assertThat(LogManager.getFactory().getClass().getName()).contains("slf4j");
    }

    @Test
    void repeatedOdsCellsAreUnfolded() throws IOException {
        assertThat(cells(SampleFiles.ods("""
                <t:table-row t:number-rows-repeated="2"><t:table-cell t:number-columns-repeated="2"
                 o:value-type="time" o:time-value="PT13H45M00S"/></t:table-row>""")))
                .containsExactly(List.of("1:45 PM", "1:45 PM"), List.of("1:45 PM", "1:45 PM"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1251", "KOI8-R", "UTF-8", "UTF-16"})
    void markupIsReadInTheCharsetThatItDeclares(String charset) {
        String page = "<meta http-equiv=Content-Type content='text/html; charset=" + charset + "'><table><tr><td>Мария";
        String xml = SampleFiles.excelXml("<Row><Cell><Data>Мария</Data></Cell></Row>")
                .replace("?>", " encoding='" + charset + "'?>");
        assertThat(cells(page.getBytes(Charset.forName(charset)))).containsExactly(List.of("Мария"));
        assertThat(cells(xml.getBytes(Charset.forName(charset)))).containsExactly(List.of("Мария"));
    }

    @Test
    void anHtmlSpanEndsWithItsTable() {
        assertThat(cells("<table><tr><td rowspan=999999999 colspan=2>a<td>b<tr><td>c</table>".getBytes(UTF_8)))
                .containsExactly(List.of("a", "", "b"), List.of("a", "", "c"));
    }

    @Test
    void everyTableAndEveryZippedFileIsASheet() throws IOException {
        assertThat(sheets("<table><caption>A</caption><tr><td>1</table><table><tr><td>2</table>".getBytes(UTF_8)))
                .extracting(Sheet::name)
                .containsExactly("A", "");
        assertThat(sheets(SampleFiles.zip("./users.csv", "a,b", "one\\classes.csv", "c;d")))
                .extracting(Sheet::name)
                .containsExactly("users", "classes");
    }
}
