package org.crier.gateway.school.roster.file;

import java.util.List;

/**
 * A cell that touches on the custody of a child.
 *
 * @param words the heading and the whole value, on one line
 * @param childId as in the file; empty until the row's people have ids, and for a row that lists no child
 * @param parentIds the contacts whose own column it stands in
 */
public record CustodyRemark(String heading, String words, Reach reach, String childId, List<String> parentIds) {

    /** Whom the cell holds back. */
    public enum Reach {
        EVERY_CONTACT,
        /** A plain answer about one contact, such as "No" under their "Parental responsibility". */
        OWN_CONTACT,
        /** "Yes" under "Court order" beside one contact. It may be about the child, so it spares only who has a "No". */
        UNANSWERED_CONTACTS,
        NOBODY
    }

    /** The remarks of a row that lists no child in a student's column. Its cells may name one. */
    public record Loose(String place, List<String> cells, List<CustodyRemark> remarks) {}

    static CustodyRemark of(String heading, String value, Reach reach) {
        return new CustodyRemark(heading, oneLine(heading + ": " + value), reach, "", List.of());
    }

    public static String oneLine(String text) {
        return text.replaceAll("[\\s\\p{Z}]+", " ").strip();
    }

    public CustodyRemark about(String child, List<String> parents) {
        return new CustodyRemark(heading, words, reach, child, parents);
    }
}
