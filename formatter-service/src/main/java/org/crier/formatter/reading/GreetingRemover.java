package org.crier.formatter.reading;

import java.util.List;
import java.util.regex.Pattern;
import org.crier.kit.text.NoticeLine;

/** Drops the greeting, the signature and a repeat of the title, which take room on a phone and add nothing. */
final class GreetingRemover {
    private static final Pattern GREETING =
            Pattern.compile("(?i)(dear|hi|hello) (all|everyone|students?|candidates?)\\W*");
    private static final Pattern FAREWELL = Pattern.compile(
            "(?i)(all the best|best of luck|good luck|besties|rgds|thanks?( you)?|(thanks? (&|and) )?((best|warm|kind|with) )?(regards|wishes)|sincerely)\\W*");
    private static final Pattern SIGNATURE = Pattern.compile(
            "(?i)[\\p{L} .,&()-]{0,30}\\b(office|officer|cell|t ?& ?p|department|head)\\b[\\p{L} .,&()-]{0,20}|\\p{Lu}{2,8}, \\p{L}+");
    private static final Pattern SENTENCE =
            Pattern.compile("(?i)\\b(to|at|in|is|are|from|by|will|contact|visit|report)\\b");
    private static final int LONGEST_SIGNATURE = 8;

    private GreetingRemover() {}

    static List<NoticeLine> trimmed(List<NoticeLine> lines, NoticeOrigin origin) {
        int start = 0;
        while (start < lines.size() && opens(lines.get(start), origin)) {
            start++;
        }
        int end = lines.size();
        for (int at = lines.size() - 1; at >= Math.max(start, lines.size() - LONGEST_SIGNATURE); at--) {
            NoticeLine line = lines.get(at);
            String text = line.text();
            boolean closes = FAREWELL.matcher(text).matches() || text.equalsIgnoreCase(origin.author());
            boolean signs =
                    SIGNATURE.matcher(text).matches() && !SENTENCE.matcher(text).find();
            if (!line.links().isEmpty() || line.depth() > 0 || !(closes || signs)) {
                break;
            }
            end = closes ? at : end;
        }
        return List.copyOf(lines.subList(start, end));
    }

    private static boolean opens(NoticeLine line, NoticeOrigin origin) {
        return line.links().isEmpty()
                && (GREETING.matcher(line.text()).matches()
                        || line.text().equals(origin.title().replaceAll("\\s+", " ")));
    }
}
