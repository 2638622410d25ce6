package org.crier.runtime.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.LocalDateTime;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crier.model.InvalidInput;
import org.crier.runtime.files.Spreadsheet.Row;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpreadsheetTest {
    private static final List<Row> LIST =
            List.of(new Row(1, List.of("Roll", "Name")), new Row(2, List.of("0071", "Zoë Rao")));

    private static List<Row> rows(String text) {
        return Spreadsheet.read(text.getBytes(UTF_8)).sheets().get(0).rows();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "windows-1252"})
    void everyUsualEncodingReadsTheSame(String encoding) {
        byte[] file = "Roll,Name\n0071,Zoë Rao\n".getBytes(Charset.forName(encoding));
        assertThat(Spreadsheet.read(file).sheets().get(0).rows()).isEqualTo(LIST);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\ufeffRoll,Name\r\n0071,Zoë Rao",
                "Roll;Name\r0071;Zoë Rao\r;\r",
                "Roll\tName\n0071\tZoë\u00a0Rao\t\n",
                "sep=|\nRoll|Name\n0071|Zoë Rao",
                " Roll , \"Name\" \n=\"0071\", \"Zoe\u0308\nRao\"\n\n"
            })
    void everyUsualLayoutReadsTheSame(String text) {
        assertThat(rows(text)).isEqualTo(LIST);
    }

    @Test
    void aTitleAndEmptyRowsKeepTheNumbersAndDoNotHideTheSeparator() {
        assertThat(rows("Lists, by lab, for Monday\n\nRoll;Name\n7;Rao, Zoë\n"))
                .endsWith(new Row(3, List.of("Roll", "Name")), new Row(4, List.of("7", "Rao, Zoë")));
    }

    @Test
    void aWorkbookGivesItsVisibleSheetsWithValuesAsTyped() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(file, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Morning");
            sheet.value(2, 0, 9944105017.0);
            sheet.value(2, 2, LocalDateTime.of(2026, 3, 9, 10, 45));
            sheet.style(2, 2).format("dd/mm/yyyy hh:mm").set();
            sheet.value(2, 3, 71);
            sheet.style(2, 3).format("0000").set();
            sheet.value(2, 4, 0.1 + 0.2);
            workbook.newWorksheet("Empty");
            Worksheet hidden = workbook.newWorksheet("Marks");
            hidden.setVisibilityState(VisibilityState.HIDDEN);
            hidden.value(0, 0, "private");
            workbook.newWorksheet("Evening").value(0, 0, "Zoë");
        }
        assertThat(Spreadsheet.read(file.toByteArray()).sheets())
                .containsExactly(
                        new Spreadsheet.Sheet(
                                "Morning",
                                List.of(new Row(3, List.of("9944105017", "", "9 Mar 2026 10:45 AM", "0071", "0.3")))),
                        new Spreadsheet.Sheet("Evening", List.of(new Row(1, List.of("Zoë")))));
    }

    @Test
    void aStrayByteSpoilsNothingAndAnotherAlphabetsCodePageIsRefused() {
        byte[] mixed = "Zoë,Léa,Ren?".getBytes(UTF_8);
        mixed[mixed.length - 1] = (byte) 0xe9;
        assertThat(Spreadsheet.read(mixed).sheets().get(0).rows().get(0).cells())
                .containsExactly("Zoë", "Léa", "René");
        assertThatThrownBy(() -> Spreadsheet.read("7,Мария".getBytes(Charset.forName("windows-1251"))))
                .hasMessageContaining("CSV UTF-8");
    }

    @Test
    void whatCannotBeReadIsRefusedWithTheCause() {
        assertThatThrownBy(() -> rows("%PDF-1.7")).hasMessageContaining("PDF");
        assertThatThrownBy(() -> rows("PK\u0003\u0004 cut short")).hasMessageContaining("damaged");
        assertThatThrownBy(() -> rows("GIF89a\u0001\u0000")).hasMessageContaining("not a spreadsheet");
        assertThatThrownBy(() -> rows("a,b\n1,\"two\n3,4")).hasMessageContaining("row 2 opens a quotation mark");
        assertThatThrownBy(() -> rows("x\n".repeat(50_001))).hasMessageContaining("50,000 rows");
    }

    @Property(tries = 200, seed = "11")
    void anyBytesAreReadOrRefused(@ForAll byte[] file) {
        try {
            assertThat(Spreadsheet.read(file).sheets())
                    .allMatch(sheet -> !sheet.rows().isEmpty());
        } catch (InvalidInput refusal) {
            assertThat(refusal.reason()).isNotBlank();
        }
    }

    @Test
    void theZeroBytesThatFillACellUpAreDropped() {
        assertThat(rows("Name,Class\n\"Holt, Ada\0\",Maple\0\0\nBen Holt\0\0,Oak\0"))
                .isEqualTo(rows("Name,Class\n\"Holt, Ada\",Maple\nBen Holt,Oak"))
                .hasSize(3);
    }

    @Test
    void aFileIsReadAtEachLimitAndRefusedOnePastIt() {
        String mostCells = "a,b,c,d,e,f\n".repeat(50_000);
        assertThat(rows(mostCells)).hasSize(50_000);
        assertThatThrownBy(() -> rows("z," + mostCells)).hasMessageContaining("300,000 cells");

        String mostBytes = ("x".repeat(1023) + "\n").repeat(5 * 1024);
        assertThat(rows(mostBytes)).hasSize(5 * 1024);
        assertThatThrownBy(() -> rows(mostBytes + "x")).hasMessageContaining("larger than 5 MB");
    }
}
