package org.crier.runtime.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFClientAnchor;
import org.apache.poi.hssf.usermodel.HSSFComment;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.util.CellRangeAddress;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** One roster in every format: a title merged across, a class merged down, a comment and a hidden sheet. */
final class SampleFiles {
    static final String CSV = """
            Spring term
            Class,Roll,Name,Phone,Born
            7A,0071,Zoë Rao,9944105017,9 Mar 2014
            7A,0072,,0.3,50%
            """;

    static final String HTML = """
            <html><head><meta charset="utf-8"></head><body><table><tr><td>Menu</td><td>
            <table><caption>Pupils</caption><tr><th colspan=5>Spring term
            <tr><th>Class<th>Roll<th>Name<th>Phone<th>Born
            <tr><td rowspan=2>7A<td>0071<td><table><tr><td>Zo&euml;<br>Rao</table><td>9944105017<td>9 Mar 2014
            <tr><td>0072<td>&nbsp;<td>0.3<td>50%</table>
            </td></tr></table></body></html>""";

    static final String EXCEL_XML = excelXml("""
            <Column ss:Index="2" ss:StyleID="roll"/>
            <Row><Cell ss:MergeAcross="4"><Data ss:Type="String">Spring term</Data></Cell></Row>
            <Row><Cell><Data>Class</Data></Cell><Cell><Data>Roll</Data></Cell><Cell><Data>Name</Data></Cell>
            <Cell><Data>Phone</Data></Cell><Cell><Data>Born</Data></Cell></Row>
            <Row><Cell ss:MergeDown="1"><Data>7A</Data></Cell><Cell><Data ss:Type="Number">71</Data></Cell>
            <Cell><ss:Data ss:Type="String"><B>Zoë</B> Rao</ss:Data></Cell>
            <Cell ss:StyleID="fixed"><Data ss:Type="Number">9.944105017E9</Data></Cell>
            <Cell><Data ss:Type="DateTime">2014-03-09T00:00:00.000</Data></Cell></Row>
            <Row ss:Index="4"><Cell ss:Index="2"><Data ss:Type="Number">72</Data></Cell>
            <Cell><Comment><Data>ask</Data></Comment></Cell><Cell><Data ss:Type="Number">0.30000000000000004</Data></Cell>
            <Cell ss:StyleID="share"><Data ss:Type="Number">0.5</Data></Cell></Row>""");

    static final String ODS_ROWS = """
            <t:table-row><t:table-cell t:number-columns-spanned="5"><x:p>Spring</x:p><x:p>term</x:p></t:table-cell>
            <t:covered-table-cell t:number-columns-repeated="4"><x:p>covered</x:p></t:covered-table-cell></t:table-row>
            <t:table-header-rows><t:table-row><t:table-cell><x:p>Class</x:p></t:table-cell>
            <t:table-cell><x:p>Roll</x:p></t:table-cell><t:table-cell><x:p>Name</x:p></t:table-cell>
            <t:table-cell><x:p>Phone</x:p></t:table-cell><t:table-cell><x:p>Born</x:p></t:table-cell>
            </t:table-row></t:table-header-rows>
            <t:table-row><t:table-cell t:number-rows-spanned="2"><x:p>7A</x:p></t:table-cell>
            <t:table-cell o:value-type="float" o:value="71"><x:p>0071</x:p></t:table-cell>
            <t:table-cell><o:annotation><x:p>ask</x:p></o:annotation><x:p>Zoë<x:s/><x:span>Rao</x:span></x:p></t:table-cell>
            <t:table-cell o:value-type="float" o:value="9944105017"><x:p>9.94E+09</x:p></t:table-cell>
            <t:table-cell o:value-type="date" o:date-value="2014-03-09"><x:p>03/09/14</x:p></t:table-cell></t:table-row>
            <t:table-row><t:covered-table-cell/><t:table-cell><x:p>0072</x:p></t:table-cell><t:table-cell/>
            <t:table-cell o:value-type="float" o:value="0.30000000000000004"/>
            <t:table-cell o:value-type="percentage" o:value="0.5"/></t:table-row>
            <t:table-row t:number-rows-repeated="1048572"><t:table-cell t:number-columns-repeated="16384"/></t:table-row>""";

    private static final List<String> HEADINGS = List.of("Class", "Roll", "Name", "Phone", "Born");

    private SampleFiles() {}

    static byte[] roster(String format) throws IOException {
        return switch (format) {
            case "xlsx" -> xlsx();
            case "xls" -> xls(workbook -> {});
            case "ods" -> ods(ODS_ROWS);
            case "html" -> HTML.getBytes(UTF_8);
            case "xml" -> EXCEL_XML.getBytes(UTF_8);
            case "zip" ->
                zip(
                        "export/Pupils.CSV",
                        CSV,
                        "__MACOSX/export/Pupils.csv",
                        "\0",
                        "export/.old.csv",
                        "x",
                        "read.txt",
                        "x");
            default -> CSV.getBytes(UTF_8);
        };
    }

    static String excelXml(String rows) {
        return """
                <?xml version="1.0"?>
                <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"
                 xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet"><Styles>
                <Style ss:ID="roll"><NumberFormat ss:Format="0000"/></Style>
                <Style ss:ID="fixed"><NumberFormat ss:Format="Fixed"/></Style>
                <Style ss:ID="share"><NumberFormat ss:Format="Percent"/></Style></Styles>
                <Worksheet ss:Name="Marks"><Table><Row><Cell><Data>private</Data></Cell></Row></Table>
                <WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet>
                <Worksheet ss:Name="Pupils"><Table>%s</Table></Worksheet></Workbook>""".formatted(rows);
    }

    static byte[] ods(String rows) throws IOException {
        return zip("mimetype", "application/vnd.oasis.opendocument.spreadsheet", "content.xml", """
                <o:document-content xmlns:o="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
                 xmlns:t="urn:oasis:names:tc:opendocument:xmlns:table:1.0"
                 xmlns:s="urn:oasis:names:tc:opendocument:xmlns:style:1.0"
                 xmlns:x="urn:oasis:names:tc:opendocument:xmlns:text:1.0"><o:automatic-styles>
                <s:style s:name="ta2"><s:table-properties t:display="false"/></s:style></o:automatic-styles>
                <o:body><o:spreadsheet><t:table t:name="Marks" t:style-name="ta2">
                <t:table-row><t:table-cell><x:p>private</x:p></t:table-cell></t:table-row></t:table>
                <t:table t:name="Pupils">%s</t:table></o:spreadsheet></o:body></o:document-content>""".formatted(rows));
    }

    static byte[] xls(Consumer<HSSFWorkbook> change) throws IOException {
        try (HSSFWorkbook workbook = new HSSFWorkbook()) {
            HSSFSheet sheet = workbook.createSheet("Pupils");
            cell(sheet, 0, 0, "General").setCellValue("Spring term");
            cell(sheet, 0, 1, "General").setCellValue("covered");
            HEADINGS.forEach(
                    heading -> cell(sheet, 1, HEADINGS.indexOf(heading), "@").setCellValue(heading));
            cell(sheet, 2, 0, "General").setCellValue("7A");
            cell(sheet, 2, 1, "0000").setCellValue(71);
            cell(sheet, 2, 2, "General").setCellFormula("\"Zoë \"&\"Rao\"");
            cell(sheet, 2, 3, "General").setCellValue(9944105017.0);
            cell(sheet, 2, 4, "m/d/yy").setCellValue(LocalDate.of(2014, 3, 9));
            cell(sheet, 3, 1, "0000").setCellValue(72);
            cell(sheet, 3, 3, "General").setCellFormula("0.1+0.2");
            cell(sheet, 3, 4, "0%").setCellValue(0.5);
            sheet.addMergedRegion(CellRangeAddress.valueOf("A1:E1"));
            sheet.addMergedRegion(CellRangeAddress.valueOf("A3:A4"));
            cell(workbook.createSheet("Marks"), 0, 0, "General").setCellValue("private");
            workbook.setSheetHidden(1, true);
            HSSFComment comment = sheet.createDrawingPatriarch().createCellComment(new HSSFClientAnchor());
            comment.setString(new HSSFRichTextString("ask"));
            sheet.getRow(2).getCell(2).setCellComment(comment);
            workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
            change.accept(workbook);
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            workbook.write(file);
            return file.toByteArray();
        }
    }

    static HSSFCell cell(HSSFSheet sheet, int row, int column, String format) {
        HSSFCell cell = (sheet.getRow(row) == null ? sheet.createRow(row) : sheet.getRow(row)).createCell(column);
        HSSFCellStyle style = sheet.getWorkbook().createCellStyle();
        style.setDataFormat(sheet.getWorkbook().createDataFormat().getFormat(format));
        cell.setCellStyle(style);
        return cell;
    }

    private static byte[] xlsx() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(file, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Pupils");
            sheet.value(0, 0, "Spring term");
            sheet.value(0, 1, "covered");
            HEADINGS.forEach(heading -> sheet.value(1, HEADINGS.indexOf(heading), heading));
            sheet.value(2, 0, "7A");
            sheet.value(2, 1, 71);
            sheet.value(2, 2, "Zoë Rao");
            sheet.value(2, 3, 9944105017.0);
            sheet.value(2, 4, LocalDate.of(2014, 3, 9));
            sheet.value(3, 1, 72);
            sheet.value(3, 3, 0.1 + 0.2);
            sheet.value(3, 4, 0.5);
            sheet.range(2, 1, 3, 1).style().format("0000").set();
            sheet.style(2, 4).format("dd/mm/yyyy").set();
            sheet.style(3, 4).format("0%").set();
            sheet.range(0, 0, 0, 4).merge();
            sheet.range(2, 0, 3, 0).merge();
            sheet.comment(2, 2, "ask");
            Worksheet hidden = workbook.newWorksheet("Marks");
            hidden.value(0, 0, "private");
            hidden.setVisibilityState(VisibilityState.HIDDEN);
        }
        return file.toByteArray();
    }

    static byte[] zip(String... namesAndTexts) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(file)) {
            for (int index = 0; index < namesAndTexts.length; index += 2) {
                ZipEntry entry = new ZipEntry(namesAndTexts[index]);
                entry.setTimeLocal(LocalDateTime.of(2026, 1, 1, 0, 0));
                zip.putNextEntry(entry);
                zip.write(namesAndTexts[index + 1].getBytes(UTF_8));
            }
        }
        return file.toByteArray();
    }

    static byte[] rezipped(byte[] file, UnaryOperator<String> change) throws IOException {
        List<String> namesAndTexts = new ArrayList<>();
        try (ZipArchive zip = new ZipArchive(file)) {
            for (ZipArchiveEntry entry : zip.entries()) {
                namesAndTexts.add(entry.getName());
                namesAndTexts.add(change.apply(new String(zip.open(entry).readAllBytes(), UTF_8)));
            }
        }
        return zip(namesAndTexts.toArray(String[]::new));
    }

    static byte[] damaged(byte[] whole, Random random) {
        byte[] file = Arrays.copyOf(whole, random.nextInt(10) == 0 ? 1 + random.nextInt(whole.length) : whole.length);
        for (int left = 1 + random.nextInt(4); left > 0; left--) {
            file[random.nextInt(file.length)] =
                    (byte) (random.nextBoolean() ? random.nextInt() : '0' + random.nextInt(10));
        }
        return file;
    }

    static byte[] officeFile(String entry, byte[] content) throws IOException {
        try (POIFSFileSystem container = new POIFSFileSystem()) {
            container.createDocument(new ByteArrayInputStream(content), entry);
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            container.writeFilesystem(file);
            return file.toByteArray();
        }
    }
}
