package org.crier.gateway.college.notices;

import java.util.List;
import org.crier.model.drive.Interruption;
import org.crier.model.notice.Notice;
import org.jspecify.annotations.Nullable;

/**
 * A notice with only what one {@link Viewer} may see of it, and with the facts that hold now.
 *
 * @param studentCount of its whole list
 * @param later a line of plain text for each thing that has changed since it was published
 */
public record ShownNotice(
        Notice notice,
        int studentCount,
        List<String> later,
        @Nullable Interruption calledOff) {}
