package org.crier.kit.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Styled text without line breaks. */
public record RichText(List<TextSpan> spans) {
    private static final Pattern SPACES = Pattern.compile("\\s+");
    public static final RichText EMPTY = new RichText(List.of());

    public static RichText of(String plain) {
        return new RichText(List.of(TextSpan.UNSTYLED.saying(plain)));
    }

    /** Joins neighbours of one style, which spares entities, and leaves single spaces between words only. */
    public static RichText tidy(List<TextSpan> pieces) {
        List<TextSpan> spans = new ArrayList<>();
        StringBuilder run = new StringBuilder();
        TextSpan style = TextSpan.UNSTYLED;
        boolean space = false;
        for (TextSpan piece : pieces) {
            String words = SPACES.matcher(piece.text().strip()).replaceAll(" ");
            space |= !piece.text().isEmpty()
                    && Character.isWhitespace(piece.text().charAt(0));
            if (words.isEmpty()) {
                continue;
            }
            run.append(space && !run.isEmpty() ? " " : "");
            if (!piece.styledLike(style) && !run.isEmpty()) {
                spans.add(style.saying(run.toString()));
                run.setLength(0);
            }
            style = piece;
            run.append(words);
            space = Character.isWhitespace(piece.text().charAt(piece.text().length() - 1));
        }
        if (!run.isEmpty()) {
            spans.add(style.saying(run.toString()));
        }
        return new RichText(List.copyOf(spans));
    }

    /** The text without what is struck out. */
    public String plain() {
        return spans.stream()
                .filter(span -> !span.tags().contains("s"))
                .map(TextSpan::text)
                .collect(Collectors.joining())
                .strip();
    }

    public String html() {
        return spans.stream().map(TextSpan::html).collect(Collectors.joining());
    }

    /** Replaces matches, also those that run across a change of style. */
    public RichText replace(Pattern pattern, String replacement) {
        Matcher matches = pattern.matcher(spans.stream().map(TextSpan::text).collect(Collectors.joining()));
        boolean found = matches.find();
        if (!found) {
            return this;
        }
        List<TextSpan> result = new ArrayList<>();
        int position = 0;
        for (TextSpan span : spans) {
            StringBuilder kept = new StringBuilder();
            for (int index = 0; index < span.text().length(); index++, position++) {
                if (found && position >= matches.end()) {
                    found = matches.find();
                }
                if (!found || position < matches.start()) {
                    kept.append(span.text().charAt(index));
                } else if (position == matches.start()) {
                    kept.append(replacement);
                }
            }
            result.add(span.saying(kept.toString()));
        }
        return tidy(result);
    }
}
