package org.crier.formatter.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parts a line into its sentences. */
public final class Sentences {
    private static final Pattern END = Pattern.compile("[.!?।]++[\"”')]?\\s++");
    private static final Pattern ABBREVIATION = Pattern.compile(
            "(?i)(?:^\\d{1,3}|(?<![\\p{L}\\p{N}/'’])(?:\\p{L}|nos?|mr|ms|mrs|dr|km|smt|prof|mohd|rs|pvt|co|sl|sr|reg[dn]?|ref|dept|dt|viz|attn|min|approx|tech|sc"
                    + "|jan|feb|apr|aug|sept?|oct|nov|dec|mon|tues?|wed|thu(?:rs?)?|fri|ltd|inc|hrs))$");
    /** These abbreviations often end a sentence as well. */
    private static final Pattern MAY_END = Pattern.compile(
            "(?i)(?:[ap]\\.m|\\b(?:ltd|inc|hrs|tech|sc|jan|feb|apr|aug|sept?|oct|nov|dec)|\\b(?:block|hall|room|lab) \\p{L})$");

    private static final Pattern CAPITALISED = Pattern.compile("(?!\\w+day\\b|IST\\b)\\p{Lu}\\p{L}");
    private static final int LONGEST_ABBREVIATION = 12;

    private Sentences() {}

    public static List<String> of(String line) {
        List<String> sentences = new ArrayList<>();
        int start = 0;
        for (Matcher end = END.matcher(line); end.find(); ) {
            String before = line.substring(Math.max(start, end.start() - LONGEST_ABBREVIATION), end.start());
            boolean abbreviates = line.charAt(end.start()) == '.'
                    && ABBREVIATION.matcher(before).find()
                    && !(MAY_END.matcher(before).find()
                            && CAPITALISED
                                    .matcher(line)
                                    .region(end.end(), line.length())
                                    .lookingAt());
            if (!abbreviates) {
                sentences.add(line.substring(start, end.end()).strip());
                start = end.end();
            }
        }
        if (!line.substring(start).isBlank()) {
            sentences.add(line.substring(start).strip());
        }
        return sentences;
    }

    public static List<String> of(List<String> lines) {
        return lines.stream().flatMap(line -> of(line).stream()).toList();
    }
}
