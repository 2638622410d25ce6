package org.crier.formatter.markup;

import java.util.ArrayList;
import java.util.List;
import org.crier.kit.text.NoticeLine;
import org.crier.kit.text.RichText;
import org.crier.kit.text.TextSpan;

/** Collects spans into lines, and decides where an empty line helps the reader. */
final class LineWriter {
    private static final int PARAGRAPH_LENGTH = 110;

    private final List<NoticeLine> lines = new ArrayList<>();
    private final List<TextSpan> open = new ArrayList<>();
    private String marker = "";
    private int depth;
    private boolean gap;
    private boolean newBlock;
    private boolean afterParagraph;

    void write(TextSpan span) {
        open.addAll(LinkCleaner.within(span));
    }

    /** Two breaks in a row make an empty line. */
    void lineBreak() {
        if (!endLine()) {
            gap();
        }
    }

    void blockEdge() {
        endLine();
        newBlock = true;
    }

    void gap() {
        gap |= depth == 0;
    }

    void item(String marker, Runnable content) {
        blockEdge();
        this.marker = marker;
        depth++;
        content.run();
        blockEdge();
        depth--;
        this.marker = "";
    }

    void row(int table, List<RichText> cells) {
        if (cells.stream().anyMatch(cell -> !cell.spans().isEmpty())) {
            boolean first = lines.isEmpty() || lines.get(lines.size() - 1).table() != table;
            lines.add(new NoticeLine(0, "", cells, table, first));
            gap = true;
        }
    }

    List<NoticeLine> lines() {
        endLine();
        return lines;
    }

    private boolean endLine() {
        RichText text = RichText.tidy(open);
        open.clear();
        if (text.spans().isEmpty()) {
            return false;
        }
        boolean paragraph = depth == 0 && text.plain().length() > PARAGRAPH_LENGTH;
        boolean afterList =
                depth == 0 && !lines.isEmpty() && lines.get(lines.size() - 1).depth() > 0;
        boolean apart = gap || afterList || (newBlock && depth == 0 && (paragraph || afterParagraph));
        lines.add(new NoticeLine(depth, marker, List.of(text), 0, apart));
        marker = "";
        gap = false;
        newBlock = false;
        afterParagraph = paragraph;
        return true;
    }
}
