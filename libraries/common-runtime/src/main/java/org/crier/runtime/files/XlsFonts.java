package org.crier.runtime.files;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.common.FormatRun;
import org.apache.poi.hssf.record.common.UnicodeString;

/** Tells which styles and texts of an XLS file are struck through. */
final class XlsFonts {
    private static final int STRUCK = 0x08;

    /** The format gives no font this number. */
    private static final int SKIPPED_FONT = 4;

    private final BitSet struckFonts = new BitSet();
    private final List<Integer> fontOfStyle = new ArrayList<>();
    private int fonts;

    /** A font begins with its height and its flags. */
    void readFont(RecordInputStream in) {
        fonts += fonts == SKIPPED_FONT ? 1 : 0;
        in.readShort();
        struckFonts.set(fonts++, (in.readShort() & STRUCK) != 0);
    }

    void addStyle(short font) {
        fontOfStyle.add(font & 0xffff);
    }

    boolean strikes(short style) {
        return style >= 0 && style < fontOfStyle.size() && struckFonts.get(fontOfStyle.get(style));
    }

    /** The text before the first run has the font of its cell. */
    Strike strike(UnicodeString rich) {
        String text = rich.getString();
        Strike whole = Strike.ON;
        Strike current = Strike.INHERITED;
        int start = 0;
        for (int index = 0; index < rich.getFormatRunCount(); index++) {
            FormatRun run = rich.getFormatRun(index);
            int end = Math.max(start, Math.min(run.getCharacterPos() & 0xffff, text.length()));
            whole = whole.followedBy(text.substring(start, end), current);
            current = Strike.of(struckFonts.get(run.getFontIndex() & 0xffff));
            start = end;
        }
        return whole.followedBy(text.substring(start), current);
    }
}
