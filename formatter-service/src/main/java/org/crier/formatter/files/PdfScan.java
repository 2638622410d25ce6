package org.crier.formatter.files;

/**
 * A page of a PDF that may show more than its text.
 *
 * @param lettersOver how many letters of real text lie over its picture, which may then be a mere background
 * @param hiddenText its text is invisible, being what a scanner made of the picture
 */
record PdfScan(int page, int lettersOver, boolean hiddenText) {
    static final String PREFIX = "scan\t";

    private static final int LETTERS_OF_LETTERHEAD = 150;

    static PdfScan parse(String line) {
        String[] fields = line.split("\t", -1);
        return new PdfScan(Integer.parseInt(fields[1]), Integer.parseInt(fields[2]), Boolean.parseBoolean(fields[3]));
    }

    /** The form that {@link #parse} reads. */
    String written() {
        return PREFIX + page + "\t" + lettersOver + "\t" + hiddenText;
    }

    boolean certain() {
        return lettersOver < PdfReader.FEWEST_LETTERS;
    }

    /** A scan may be stamped with a few typed lines, but it then has far more writing of its own. */
    boolean isBackground(ScanPage drawn) {
        return !certain() && drawn.number() == page && drawn.letters() < Math.max(lettersOver, LETTERS_OF_LETTERHEAD);
    }
}
