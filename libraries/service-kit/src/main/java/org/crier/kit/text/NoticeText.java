package org.crier.kit.text;

import java.util.List;

/**
 * A notice's own words without its facts and its list, from which its page is rendered.
 *
 * @param publicLines what a stranger may read of them
 * @param withoutList the whole notice in Telegram HTML, for a copy whose list comes as a file
 */
public record NoticeText(List<NoticeLine> lines, List<NoticeLine> publicLines, String withoutList) {
    /** The formatter keeps it in the field {@code text} of this collection, under the notice's id. */
    public static final String COLLECTION = "NoticeReadings";
}
