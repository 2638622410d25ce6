package org.crier.gateway.school.invites;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.decoder.Decoder;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crier.gateway.school.roster.Adult;
import org.crier.gateway.school.roster.InviteState;
import org.crier.gateway.school.roster.RosterMember;
import org.crier.model.people.Role;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class QrSheetTest {
    @Test
    void aSlipShowsTheNameAsTextAndACodeThatReadsAsTheLink() throws Exception {
        String link = "https://t.me/maple_school_bot?start=" + "aB3_-".repeat(8);
        RosterMember member = new RosterMember(
                new Adult("1", "<b>Mira</b> & Co", Role.PARENT, ""),
                List.of("Ada Holt"),
                List.of("Maple"),
                InviteState.unused("1"));

        Document sheet = Jsoup.parse(QrSheet.html(List.of(new InviteService.Issued(member, link))));

        assertThat(sheet.select("h2").text()).isEqualTo("<b>Mira</b> & Co");
        assertThat(new Decoder().decode(drawn(sheet.select("path").attr("d"))).getText())
                .isEqualTo(link);
    }

    private static BitMatrix drawn(String path) {
        String[] rows = path.substring(1).split("M", -1);
        BitMatrix modules = new BitMatrix(rows.length);
        for (int y = 0; y < rows.length; y++) {
            int x = 0;
            for (Matcher step = Pattern.compile("([hm])(\\d+)").matcher(rows[y]); step.find(); ) {
                int length = Integer.parseInt(step.group(2));
                if (step.group(1).equals("h")) {
                    modules.setRegion(x, y, length, 1);
                }
                x += length;
            }
        }
        return modules;
    }
}
