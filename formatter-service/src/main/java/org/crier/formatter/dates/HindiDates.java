package org.crier.formatter.dates;

import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Writes the days and hours of a Hindi sentence, in either script, in English, where {@link DateMentionFinder} can find them. */
public final class HindiDates {
    /** Each English word with its spellings. "कल" is also yesterday, so these dates count only under the label of a last date, or where the model picks them. */
    private static final List<String> WORDS = List.of(
            "January जनवरी",
            "February फरवरी फ़रवरी",
            "March मार्च",
            "April अप्रैल",
            "May मई",
            "June जून",
            "July जुलाई",
            "August अगस्त",
            "September सितंबर सितम्बर",
            "October अक्टूबर अक्तूबर",
            "November नवंबर नवम्बर",
            "December दिसंबर दिसम्बर",
            "Monday सोमवार somvar somwar",
            "Tuesday मंगलवार mangalvar mangalwar",
            "Wednesday बुधवार budhvar budhwar",
            "Thursday गुरुवार बृहस्पतिवार guruvar guruwar",
            "Friday शुक्रवार shukravar shukrawar",
            "Saturday शनिवार shanivar shaniwar",
            "Sunday रविवार ravivar raviwar",
            "today आज aaj",
            "tomorrow कल kal",
            "midnight मध्यरात्रि",
            "on को ko");

    private static final Pattern HOUR = Pattern.compile(
            "(?i)(?:(सुबह|प्रातः|प्रात:|पूर्वाह्न|subah)|(रात्रि|रात|raat)|दोपहर|अपराह्न|शाम|सायं|सायंकाल|dopahar|dopehar|shaam|sham) (?:on |के |ke )?(\\d{1,2})([:.]\\d\\d)? ?(?:बजे|baje|bje)");

    private HindiDates() {}

    public static String inEnglish(String sentence) {
        String text = Pattern.compile("[०-९]")
                .matcher(sentence)
                .replaceAll(
                        digit -> String.valueOf(Character.digit(digit.group().charAt(0), 10)));
        for (String spellings : WORDS) {
            String[] english = spellings.split(" ", 2);
            text = text.replaceAll(
                    "(?i)(?<![\\p{L}\\p{M}])(?:" + english[1].replace(' ', '|') + ")(?![\\p{L}\\p{M}])", english[0]);
        }
        return HOUR.matcher(text)
                .replaceAll(HindiDates::hour)
                .replaceAll("(?i)(\\d{1,2}) (?:तारीख|tareekh|tarikh)", "by $1th,")
                .replace("बजे", "baje");
    }

    /** An hour of the night after midnight may be of either day, so it is no time that can be read. */
    private static String hour(MatchResult hour) {
        String minutes = Objects.toString(hour.group(4), "");
        int clock = Integer.parseInt(hour.group(3));
        if (hour.group(2) != null && (clock == 12 || clock < 6)) {
            return clock == 12 && minutes.matches("|.00") ? "midnight" : "night";
        }
        return clock + minutes + (hour.group(1) == null ? " PM" : " AM");
    }
}
