package org.crier.formatter.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PdfLayoutTest {
    private static final String HEADINGS = "Roll|Name|Branch\n+No||\n";

    /** Pages are written as for {@link SampleFiles#pdf}. In the answer, a bracket opens and closes each table. */
    private static String laidOut(String... pages) {
        List<PdfLine> lines = new ArrayList<>();
        for (int page = 0; page < pages.length; page++) {
            double y = 50;
            for (String line : pages[page].lines().toList()) {
                y += line.startsWith("+") ? 12 : 20;
                String[] texts = line.replaceFirst("^\\+", "").split("\\|", -1);
                List<PdfLine.Cell> cells = new ArrayList<>();
                for (int at = 0; at < texts.length; at++) {
                    if (!texts[at].isEmpty()) {
                        cells.add(new PdfLine.Cell(50 + 120 * at, 50 + 120 * at + 5 * texts[at].length(), texts[at]));
                    }
                }
                if (!cells.isEmpty()) {
                    lines.add(new PdfLine(page + 1, 612, y, 10, cells));
                }
            }
        }
        return PdfLayout.html(lines)
                .replace("</td><td>", "|")
                .replace("<table>", "[\n")
                .replace("</table>", "]\n")
                .replaceAll("</p>|</tr>", "\n")
                .replaceAll("<[^>]*>", "");
    }

    private static String sheet(int page, String rows) {
        return "Lakeside Institute\nProgramme: B.Tech||Semester: 5\n" + HEADINGS + rows
                + "\n\nPrepared by||Controller\n12/09/2026||Page " + page + " of 3";
    }

    @Test
    void whatEveryPageRepeatsIsGivenOnceAndARowGoesOnOverTheBreak() {
        assertThat(laidOut(
                        sheet(1, "44105017|Asha Rao|Civil\n44105018|Dev Kumar|Computer"),
                        sheet(2, "|Nair|Science\n44105019|Ira Sen|Civil\n44105020|Tara Quen|Computer"),
                        sheet(3, "||Science\n44105021|Piet Oak|Civil")))
                .isEqualTo("""
                        Lakeside Institute
                        Programme: B.Tech Semester: 5
                        [
                        Roll No|Name|Branch
                        44105017|Asha Rao|Civil
                        44105018|Dev Kumar Nair|Computer Science
                        44105019|Ira Sen|Civil
                        44105020|Tara Quen|Computer Science
                        44105021|Piet Oak|Civil
                        ]
                        Prepared by Controller
                        12/09/2026 Page 3 of 3
                        """);
    }

    @Test
    void eachHallStandsBeforeItsOwnTableWhichBeginsWithHeadings() {
        assertThat(laidOut(
                        "Seating plan\nHall A\n" + HEADINGS + "44105017|Asha Rao|Civil",
                        "Seating plan\nHall A (contd.)\n" + HEADINGS
                                + "44105018|Dev Nair|Civil\nHall B\n44105019|Ira Sen|Civil",
                        "Seating plan\n|Hall C\n" + HEADINGS + "44105020|Tara Quen|Civil"))
                .isEqualTo("""
                        Seating plan
                        Hall A
                        [
                        Roll No|Name|Branch
                        44105017|Asha Rao|Civil
                        44105018|Dev Nair|Civil
                        ]
                        Hall B
                        [
                        Roll No|Name|Branch
                        44105019|Ira Sen|Civil
                        ]
                        Hall C
                        [
                        Roll No|Name|Branch
                        44105020|Tara Quen|Civil
                        ]
                        """);
    }

    @Test
    void rowsThatTwoPagesShareAreNoFooter() {
        String rows = HEADINGS + "44105017|Asha Rao|Civil\n44105018|Dev Nair|Civil";
        String table = "[\nRoll No|Name|Branch\n44105017|Asha Rao|Civil\n44105018|Dev Nair|Civil\n]\n";

        assertThat(laidOut("Morning\n" + rows, "Evening\n" + rows))
                .isEqualTo("Morning\n" + table + "Evening\n" + table);
    }

    @Test
    void aRowWithoutItsSerialNumberIsStillARow() {
        assertThat(laidOut("No|Roll No|Name\n1|44105017|Asha Rao\n|44105018|Dev Nair\n3|44105019|Ira Sen"))
                .contains("\n|44105018|Dev Nair\n");
    }
}
