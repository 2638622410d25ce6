package org.crier.model;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Decides when two spellings name one company. */
public final class Companies {
    private static final Pattern ASIDE = Pattern.compile("\\([^)]*\\)");
    private static final Pattern SUFFIX = Pattern.compile(
            "( (pvt|private|ltd|limited|inc|incorporated|llp|llc|plc|corp|corporation|co|company|and|india|gmbh))+$");

    private Companies() {}

    /** The same for {@code Quillon India Pvt. Ltd.} and {@code QUILLON}. */
    public static String key(String name) {
        String words = words(ASIDE.matcher(name).replaceAll(" "));
        return SUFFIX.matcher(words.isEmpty() ? words(name) : words)
                .replaceAll("")
                .replace(" ", "");
    }

    private static String words(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{InCombiningDiacriticalMarks}", "")
                .toLowerCase(Locale.ROOT)
                .replace("&", " and ")
                .replaceAll("[^\\p{L}\\p{M}\\p{N}]+", " ")
                .strip()
                .replaceFirst("^the ", "");
    }
}
