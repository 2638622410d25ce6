package org.crier.runtime.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFFont;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.crier.runtime.files.Spreadsheet.Row;
import org.crier.runtime.files.Spreadsheet.Sheet;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class SpreadsheetMarksTest {
    /** Columns B and C and rows 2 and 3 are hidden. A4 is struck by its style, B4 by its runs, and C4 only in part. */
    private static final Sheet MARKED = new Sheet(
            "Pupils",
            List.of(
                    new Row(1, List.of("a", "b", "c", "d")),
                    new Row(2, List.of("hidden"), true, Set.of()),
                    new Row(3, List.of("flat"), true, Set.of()),
                    new Row(4, List.of("7", "all gone", "half gone"), false, Set.of(0, 1)),
                    new Row(5, List.of("7"), false, Set.of(0))),
            Set.of(1, 2));

    private static Sheet last(byte[] file) {
        List<Sheet> sheets = Spreadsheet.read(file).sheets();
        return sheets.get(sheets.size() - 1);
    }

    @Test
    void anXlsxFileTellsItsMarks() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(file, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Pupils");
            for (Row row : MARKED.rows()) {
                for (int column = 0; column < row.cells().size(); column++) {
                    sheet.value(row.number() - 1, column, row.cell(column));
                }
            }
            sheet.hideRow(1);
            sheet.rowHeight(2, 77);
            sheet.hideColumn(1);
            sheet.width(2, 77);
            sheet.style(3, 0).strikethrough().set();
            sheet.style(3, 2).strikethrough().set();
            sheet.range(3, 0, 4, 0).merge();
        }
        String struck = "<r><rPr><strike/></rPr><t>gone</t></r>";
        assertThat(last(SampleFiles.rezipped(
                        file.toByteArray(),
                        part -> part.replaceAll("\"77(\\.0)?\"", "\"0\"")
                                .replaceAll(
                                        "<t[^>]*>all gone</t>",
                                        "<r><rPr><strike/></rPr><t>all</t></r><r><t> </t></r>" + struck)
                                .replaceAll(
                                        "<t[^>]*>half gone</t>",
                                        "<r><rPr><strike val='0'/></rPr><t>half </t></r>" + struck))))
                .isEqualTo(MARKED);
    }

    @Test
    void anXlsFileTellsItsMarks() throws IOException {
        assertThat(last(SampleFiles.xls(workbook -> {
                    workbook.setSheetName(0, "Other");
                    HSSFSheet sheet = workbook.createSheet("Pupils");
                    for (Row row : MARKED.rows()) {
                        for (int column = 0; column < row.cells().size(); column++) {
                            SampleFiles.cell(sheet, row.number() - 1, column, "@")
                                    .setCellValue(row.cell(column));
                        }
                    }
                    sheet.getRow(1).setZeroHeight(true);
                    sheet.getRow(2).setHeight((short) 0);
                    sheet.setColumnHidden(1, true);
                    sheet.setColumnWidth(2, 0);
                    HSSFFont font = workbook.createFont();
                    font.setStrikeout(true);
                    HSSFCellStyle style = workbook.createCellStyle();
                    style.setFont(font);
                    sheet.getRow(3).getCell(0).setCellStyle(style);
                    for (int column = 1; column <= 2; column++) {
                        HSSFRichTextString text =
                                new HSSFRichTextString(MARKED.rows().get(3).cell(column));
                        text.applyFont(column == 1 ? 0 : 5, text.length(), font);
                        sheet.getRow(3).getCell(column).setCellValue(text);
                    }
                    sheet.addMergedRegion(CellRangeAddress.valueOf("A4:A5"));
                })))
                .isEqualTo(MARKED);
    }

    @Test
    void anOdsFileTellsItsMarks() throws IOException {
        assertThat(last(ods("""
                <table-column/><table-column visibility="collapse"/><table-column style-name="narrow"/><table-column/>
                <table-column visibility="collapse" number-columns-repeated="999999999"/>
                <table-row><table-cell><p>a</p></table-cell><table-cell><p>b</p></table-cell>
                <table-cell><p>c</p></table-cell><table-cell><p>d</p></table-cell></table-row>
                <table-row visibility="filter"><table-cell><p>hidden</p></table-cell></table-row>
                <table-row style-name="flat"><table-cell><p>flat</p></table-cell></table-row>
                <table-row><table-cell style-name="child" number-rows-spanned="2" value-type="float" value="7"/>
                <table-cell><p><span style-name="gone">all</span> <span style-name="gone">gone</span></p></table-cell>
                <table-cell style-name="gone"><p><span style-name="kept">half</span> gone</p></table-cell></table-row>
                <table-row/><table-row visibility="collapse" number-rows-repeated="2000000000">
                <table-cell style-name="gone" number-columns-repeated="16384"/></table-row>"""))).isEqualTo(MARKED);
    }

    @Test
    void anOdsCellWithoutAStyleTakesThatOfItsRowOrColumn() throws IOException {
        String cells = "<table-cell number-columns-repeated='2'><p>x</p></table-cell>"
                + "<table-cell style-name='other'><p>x</p></table-cell></table-row>";
        assertThat(last(ods("<table-column/><table-column default-cell-style-name='gone' number-columns-repeated='2'/>"
                                + "<table-row>" + cells + "<table-row default-cell-style-name='gone'>" + cells))
                        .rows())
                .extracting(Row::struckColumns)
                .containsExactly(Set.of(1), Set.of(0, 1));
    }

    @Test
    void damagedStylesCostNoValue() throws IOException {
        byte[] file = SampleFiles.rezipped(
                ods("<table-row><table-cell><p>a</p></table-cell></table-row>"),
                part -> part.replace("</styles>", "<"));
        assertThat(last(file).rows()).containsExactly(new Row(1, List.of("a")));
    }

    private static byte[] ods(String table) throws IOException {
        return SampleFiles.zip("styles.xml", """
                <styles><style name="gone"><text-properties text-line-through-style="solid"/></style></styles>""", "content.xml", """
                <content><style name="child" parent-style-name="gone"/>
                <style name="kept"><text-properties text-line-through-style="none"/></style>
                <style name="flat"><table-row-properties row-height="0cm"/></style>
                <style name="narrow"><table-column-properties column-width="0.000in"/></style>
                <spreadsheet><table name="Pupils">%s</table></spreadsheet></content>""".formatted(table));
    }

    @Test
    void anExcelXmlFileTellsItsMarks() {
        String file = SampleFiles.excelXml("""
                <Column ss:Index="2" ss:Hidden="1"/><Column ss:Width="0"/>
                <Column ss:Index="5" ss:Hidden="1" ss:Span="2000000000"/>
                <Row><Cell><Data>a</Data></Cell><Cell><Data>b</Data></Cell><Cell><Data>c</Data></Cell>
                <Cell><Data>d</Data></Cell></Row>
                <Row ss:Hidden="1"><Cell><Data>hidden</Data></Cell></Row>
                <Row ss:Height="0"><Cell><Data>flat</Data></Cell></Row>
                <Row ss:StyleID="child"><Cell ss:MergeDown="1"><Data>7</Data></Cell>
                <Cell ss:StyleID="fixed"><Data><S>all</S> <B><S><I>gone</I></S></B></Data></Cell>
                <Cell><Data><Font>half </Font><S>gone</S></Data></Cell></Row>
                <Row ss:Index="6" ss:Hidden="1" ss:Span="2000000000"/>""").replace("</Styles>", """
                <Style ss:ID="gone"><Font ss:StrikeThrough="1"/></Style><Style ss:ID="child" ss:Parent="gone"/></Styles>""");
        assertThat(last(file.getBytes(UTF_8))).isEqualTo(MARKED);
    }

    @Test
    void aWebPageTellsItsMarks() {
        assertThat(last("""
                <style><!-- /* Cells */ td.x, .gone {color:red; text-decoration: line-through}
                @media print { .y {color:red} .screen {display:none} } --></style>
                <table><caption>Pupils</caption><col><col width=0><col span=2><col span=999999999 hidden>
                <tr class=screen style="line-height:0"><td>a<td>b<td style="display:none">c<td>d
                <tr style="color:red; DISPLAY: none"><td>hidden
                <tr style="height:0pt"><td>flat
                <tr style="height:0.5in"><td rowspan=2 class="big gone">7<td><s>all</s>&nbsp;<del><b>gone</b></del>
                <td hidden>half <strike>gone</strike><tr></table>""".getBytes(UTF_8))).isEqualTo(MARKED);
    }
}
