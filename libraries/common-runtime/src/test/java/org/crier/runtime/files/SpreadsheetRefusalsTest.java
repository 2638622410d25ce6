package org.crier.runtime.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Random;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.ss.util.CellRangeAddress;
import org.crier.model.InvalidInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class SpreadsheetRefusalsTest {
    private static void refused(byte[] file, String cause) {
        assertThatThrownBy(() -> Spreadsheet.read(file))
                .isInstanceOf(InvalidInput.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aPasswordIsNamed() throws IOException {
        Biff8EncryptionKey.setCurrentUserPassword("secret");
        byte[] xls;
        try {
            xls = SampleFiles.xls(workbook -> {});
        } finally {
            Biff8EncryptionKey.setCurrentUserPassword(null);
        }
        refused(xls, "password");
        refused(SampleFiles.officeFile("EncryptedPackage", new byte[64]), "password");
        refused(SampleFiles.zip("META-INF/manifest.xml", "<m:encryption-data/>"), "password");
    }

    @Test
    void anotherKindOfFileIsNamed() throws IOException {
        refused(SampleFiles.officeFile("WordDocument", new byte[64]), "Word");
        refused(SampleFiles.zip("word/document.xml", "<w/>"), "Word");
        refused(SampleFiles.officeFile("Book", new byte[] {9, 8, 4, 0, 0, 5, 5, 0}), "Excel 95");
        refused(SampleFiles.zip("content.xml", "<text/>"), "not a spreadsheet");
        refused(SampleFiles.zip("photo.png", "x"), "without a CSV file");
        refused("<html><p>Sign in".getBytes(UTF_8), "without a table");
    }

    @Test
    void aDtdIsRefused() throws IOException {
        String dtd = "<!DOCTYPE a [<!ENTITY e 'x'>]>";
        refused(SampleFiles.EXCEL_XML.replace("?>", "?>" + dtd).getBytes(UTF_8), "DTD");
        refused(SampleFiles.zip("content.xml", dtd + "<a>&e;</a>"), "DTD");
    }

    @Test
    void aHugeTagIsRefusedBeforeItFillsTheMemory() throws IOException {
        refused(SampleFiles.zip("content.xml", "<a b='" + "x".repeat(2 << 20) + "'/>"), "larger than 1 MB");
    }

    @Test
    void theLimitsHoldForAWholeZip() throws IOException {
        refused(SampleFiles.zip("a.csv", "x\n".repeat(30_000), "b.csv", "x\n".repeat(30_000)), "50,000 rows");
        refused(SampleFiles.zip("a.csv", "x".repeat(25 << 20)), "24 MB unpacked");
        refused(SampleFiles.zip("users.csv", "a,\"b"), "users.csv: row 1");
    }

    @Test
    void repeatsAndMergesCannotUnfoldASmallFile() throws IOException {
        String cell = "<t:table-row %s><t:table-cell %s><x:p>%s</x:p></t:table-cell></t:table-row>";
        refused(SampleFiles.ods(cell.formatted("t:number-rows-repeated='2000000000'", "", "x")), "50,000 rows");
        refused(SampleFiles.ods(cell.formatted("", "t:number-columns-repeated='2000000000'", "x")), "300,000 cells");
        refused(SampleFiles.ods(cell.formatted("", "t:number-rows-spanned='2000000000'", "x")), "50,000 rows");
        refused(SampleFiles.ods(cell.formatted("t:number-rows-repeated='40000'", "", "x".repeat(9000))), "characters");
        refused(
                SampleFiles.excelXml("<Row><Cell ss:MergeDown='2000000000'><Data>x</Data></Cell></Row>")
                        .getBytes(UTF_8),
                "50,000 rows");
        refused(
                SampleFiles.xls(workbook ->
                        workbook.getSheetAt(0).addMergedRegionUnsafe(CellRangeAddress.valueOf("B4:IV65536"))),
                "50,000 rows");
        refused(changedXlsx("A3:A4", "A3:XFD1048576"), "50,000 rows");
        refused(
                changedXlsx("A3:A4\"/>", "A3:A40000\"/>" + "<mergeCell ref=\"A3:A40000\"/>".repeat(9000)),
                "merged cells");
        refused(changedXlsx("r=\"E4\"", "r=\"ZZZZZZ4\""), "damaged");
        refused(
                ("<table><tr>" + "<td rowspan=0>".repeat(9000) + "<tr><td>".repeat(9000)).getBytes(UTF_8),
                "merged cells");
    }

    private static byte[] changedXlsx(String from, String to) throws IOException {
        return SampleFiles.rezipped(SampleFiles.roster("xlsx"), text -> text.replace(from, to));
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx", "xls", "ods", "html", "xml", "zip"})
    void aDamagedFileIsReadOrRefused(String format) throws IOException {
        byte[] whole = SampleFiles.roster(format);
        Random random = new Random(11);
        for (int round = 0; round < 300; round++) {
            readOrRefused(SampleFiles.damaged(whole, random));
            if (whole[0] == 'P') {
                // The checksums would keep damage from ever reaching the parts.
                readOrRefused(SampleFiles.rezipped(
                        whole,
                        text -> random.nextInt(3) > 0
                                ? text
                                : new String(SampleFiles.damaged(text.getBytes(UTF_8), random), UTF_8)));
            }
        }
    }

    private static void readOrRefused(byte[] file) {
        try {
            assertThat(Spreadsheet.read(file).sheets())
                    .allMatch(sheet -> !sheet.rows().isEmpty());
        } catch (InvalidInput refusal) {
            assertThat(refusal.reason()).isNotBlank();
        }
    }
}
