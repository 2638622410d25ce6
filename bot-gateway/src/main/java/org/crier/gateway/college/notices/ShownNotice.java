package org.crier.gateway.college.notices;

import org.crier.model.notice.Notice;

/**
 * A notice with only what one {@link Viewer} may see of it.
 *
 * @param studentCount of its whole list
 */
public record ShownNotice(Notice notice, int studentCount) {
    /** The text without the list that ends it. */
    public String body() {
        int list = notice.fullText().lastIndexOf("\n\n👥 <b>");
        return studentCount == 0
                ? notice.fullText()
                : list < 0 ? notice.publicText() : notice.fullText().substring(0, list);
    }
}
