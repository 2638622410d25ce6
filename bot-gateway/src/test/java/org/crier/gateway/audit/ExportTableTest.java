package org.crier.gateway.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.crier.runtime.files.Spreadsheet;
import org.junit.jupiter.api.Test;

class ExportTableTest {
    private final ExportTable table = new ExportTable(
            List.of("Name", "Chat"), List.of(List.of("=1+1", "-1005"), List.of("Ó \"Néill\", Jr", "007")));

    @Test
    void csvDefusesFormulasAndLeavesNumbersAlone() {
        assertThat(cells(table.csv()))
                .containsExactly(List.of("Name", "Chat"), List.of("'=1+1", "-1005"), List.of("Ó \"Néill\", Jr", "007"));
    }

    @Test
    void xlsxKeepsEveryCellAsText() {
        assertThat(cells(table.xlsx("People")).subList(1, 3)).isEqualTo(table.rows());
    }

    private static List<List<String>> cells(byte[] file) {
        return Spreadsheet.read(file).sheets().get(0).rows().stream()
                .map(Spreadsheet.Row::cells)
                .toList();
    }
}
