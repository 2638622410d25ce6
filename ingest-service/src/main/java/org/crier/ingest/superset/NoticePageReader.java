package org.crier.ingest.superset;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.crier.ingest.polling.HeldItemService;
import org.crier.ingest.polling.PollTally;
import org.crier.runtime.files.ScratchFile;

/** Reads one account's pages of notices. The portal promises no order, so it stops early only where it has seen one. */
final class NoticePageReader {
    private final PortalAccount account;
    private final SeenNoticeRepository seen;
    private final HeldItemService held;
    /** The last reading of all pages had the newest first. */
    private boolean newestFirst;

    NoticePageReader(PortalAccount account, SeenNoticeRepository seen, HeldItemService held) {
        this.account = account;
        this.seen = seen;
        this.held = held;
    }

    PortalAccount account() {
        return account;
    }

    List<WaitingNotice> unseen(boolean fullPass, PollTally tally, ScratchFile disk) {
        List<WaitingNotice> unseen = new ArrayList<>();
        Set<String> listed = new HashSet<>();
        List<Instant> changed = new ArrayList<>();
        List<Instant> published = new ArrayList<>();
        for (int number = 0; ; number++) {
            PortalList<PortalNotice> page = account.notices(number);
            // A notice that is posted meanwhile shifts the pages, so that one comes twice.
            List<PortalNotice> further = page.holdingTheRest(held, tally).stream()
                    .filter(notice -> listed.add(notice.id()))
                    .toList();
            boolean repeated = !listed.addAll(page.unreadable().stream()
                            .map(PortalList.Unreadable::id)
                            .toList())
                    && further.isEmpty();
            boolean anyNew = unseen.addAll(seen.unseenOf(further).stream()
                    .map(notice -> WaitingNotice.put(notice, disk))
                    .toList());
            further.forEach(notice -> {
                changed.add(notice.changedAt());
                published.add(Objects.requireNonNullElse(notice.publishedAt(), notice.changedAt()));
            });
            boolean ordered = descends(changed) || descends(published);
            if (page.size() < PortalAccount.PAGE_SIZE || repeated) {
                newestFirst = ordered;
                return unseen;
            }
            if (newestFirst && ordered && !anyNew && !fullPass) {
                return unseen;
            }
        }
    }

    private static boolean descends(List<Instant> times) {
        return Set.copyOf(times).size() > 1
                && IntStream.range(1, times.size())
                        .noneMatch(at -> times.get(at).isAfter(times.get(at - 1)));
    }
}
