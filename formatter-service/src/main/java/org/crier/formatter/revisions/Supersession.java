package org.crier.formatter.revisions;

import java.util.List;
import org.crier.formatter.archive.Filing;
import org.crier.formatter.archive.ReadingRecord;
import org.crier.formatter.reading.NoticeReading;
import org.crier.formatter.reading.PortalTemplate;
import org.crier.model.notice.Category;

/** Decides which notices of a thread are replaced by later ones. It looks only at those that exist, so a recall needs no undoing. */
public final class Supersession {
    private Supersession() {}

    public static boolean superseded(ReadingRecord notice, List<ReadingRecord> thread) {
        Filing.Use use = notice.filing().use();
        return use == Filing.Use.REPEAT
                || use == Filing.Use.HANDED_OVER
                || thread.stream()
                        .filter(later -> later.filing().use() == Filing.Use.ORDINARY
                                && later.filing()
                                        .rankedAt()
                                        .isAfter(notice.filing().rankedAt()))
                        .anyMatch(later -> replaces(later, notice));
    }

    private static boolean replaces(ReadingRecord later, ReadingRecord earlier) {
        NoticeReading reading = later.stated();
        // A re-post that says "list as announced" leaves that list standing.
        boolean keepsList = earlier.hasList() && !later.hasList() && reading.freeText();
        // A correction alters the posting, and does not take its place.
        boolean altersPosting = earlier.stated().category() == Category.JOB_POSTING
                && reading.category() != Category.JOB_POSTING
                && (reading.facts().change() != null || reading.form() == PortalTemplate.NEW_DEADLINE);
        return earlier.filing().use() == Filing.Use.SUMMARY || !(keepsList || altersPosting);
    }
}
