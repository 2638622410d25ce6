package org.crier.gateway.school.invites;

import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.crier.gateway.school.roster.RosterMember;
import org.crier.telegram.text.Html;

/** A page of slips to print and cut, by class. It is HTML so that the browser finds a font for names in any script. */
public final class QrSheet {
    public record Slip(String name, String about, String group, String link) {}

    private static final int QUIET_ZONE = 4;
    private static final String HEAD = """
            <!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
            <title>Invitations</title><style>
            @page { margin: 10mm }
            body { margin: 0; font: 10pt/1.35 system-ui, sans-serif; color: #000; background: #fff }
            article { display: inline-flex; vertical-align: top; align-items: center; box-sizing: border-box; width: 93mm;
              min-height: 52mm; padding: 2mm; border: 1px dashed #999; break-inside: avoid; overflow-wrap: anywhere }
            svg { flex: none; width: 40mm; height: 40mm }
            h2 { margin: 0; font-size: 12pt }
            p { margin: 1.5mm 0 0 }
            small { font-size: 7pt }
            </style><body>
            """;

    private QrSheet() {}

    public static String html(List<InviteService.Issued> invites) {
        return of(invites.stream()
                .map(issued -> {
                    RosterMember member = issued.member();
                    return new Slip(
                            member.adult().name(),
                            member.students().isEmpty()
                                    ? member.adult().roleName()
                                    : String.join(", ", member.students()),
                            String.join(", ", member.classes()),
                            issued.link());
                })
                .toList());
    }

    public static String of(List<Slip> slips) {
        return slips.stream()
                .sorted(Comparator.comparing(Slip::group))
                .map(QrSheet::slip)
                .collect(Collectors.joining("", HEAD, "</body></html>"));
    }

    private static String slip(Slip slip) {
        return "<article>%s<div><h2>%s</h2><p>%s<br>%s</p><p>Scan this and press Start in Telegram. It is for you alone.</p><p><small>%s</small></p></div></article>"
                .formatted(
                        svg(slip.link()),
                        Html.escape(slip.name()),
                        Html.escape(slip.about()),
                        Html.escape(slip.group()),
                        Html.escape(slip.link()));
    }

    /** Each row is one dashed stroke, which is a fifth of the size of a square for each module. */
    private static String svg(String link) {
        ByteMatrix code = encode(link);
        StringBuilder path = new StringBuilder();
        for (int y = 0; y < code.getHeight(); y++) {
            path.append("M0 ").append(y).append(".5");
            int start = 0;
            for (int x = 1; x <= code.getWidth(); x++) {
                if (x == code.getWidth() || code.get(x, y) != code.get(start, y)) {
                    path.append(code.get(start, y) == 1 ? "h" + (x - start) : "m" + (x - start) + " 0");
                    start = x;
                }
            }
        }
        int size = code.getWidth() + 2 * QUIET_ZONE;
        return "<svg viewBox=\"-%d -%d %d %d\" shape-rendering=\"crispEdges\"><path stroke=\"#000\" d=\"%s\"/></svg>"
                .formatted(QUIET_ZONE, QUIET_ZONE, size, size, path);
    }

    private static ByteMatrix encode(String link) {
        try {
            return Encoder.encode(link, ErrorCorrectionLevel.M).getMatrix();
        } catch (WriterException e) {
            throw new IllegalStateException(e);
        }
    }
}
