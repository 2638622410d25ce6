package org.crier.model.drive;

import java.time.Instant;
import java.util.List;
import org.crier.model.notice.OfferState;
import org.jspecify.annotations.Nullable;

/**
 * Where some students stand in a {@link Drive}. Their own cells and the office's words stay in the notices, which keeps a
 * drive small.
 *
 * @param listing the list that says how far they have come
 * @param lastNoticeId the last notice that names them
 * @param inLatestRound they are on the drive's latest list, or on a batch of it, and have not been put out since
 * @param seats their last few rounds, in the order of {@link Drive#rounds()}
 * @param duties places in {@link Drive#duties()}
 * @param interruption the last that they have heard, if that called something off
 * @param students their enrollment numbers
 */
public record Standing(
        State state,
        Listing listing,
        String lastNoticeId,
        boolean inLatestRound,
        List<Seat> seats,
        List<Integer> duties,
        @Nullable Interruption interruption,
        @Nullable Offer offer,
        List<String> students) {

    /** In the order in which a student's drives are listed. */
    public enum State {
        SHORTLISTED,
        SELECTED,
        WAITLISTED,
        /** On a list that does not say what it means for them. */
        NAMED,
        /** A list for a later stage is out, without them. */
        NOT_ON_LATER_LIST,
        /** The list that had them was replaced by one that does not. */
        NOT_ON_REVISED_LIST,
        OUT
    }

    /** @param good it was good news for them */
    public record Listing(String noticeId, @Nullable String stage, Instant at, boolean good) {}

    /**
     * Their appointment in one round.
     *
     * @param round its place in {@link Drive#rounds()}
     * @param startsAt their own slot, or else the start of the round
     * @param rowNoticeId the notice whose row has their cells for it
     * @param timeMoved the round has had a new time since that notice, so the row's times no longer hold
     * @param venueMoved the round has had a new venue since that notice, so the row's rooms no longer hold
     */
    public record Seat(
            int round,
            @Nullable Instant startsAt,
            @Nullable Instant endsAt,
            @Nullable String rowNoticeId,
            boolean timeMoved,
            boolean venueMoved) {}

    /** @param company set where the notice lists the offers of several */
    public record Offer(
            OfferState state,
            @Nullable String company,
            @Nullable String role,
            @Nullable String pay,
            @Nullable String place) {}

    Standing sharedBy(List<String> enrollments) {
        return new Standing(
                state, listing, lastNoticeId, inLatestRound, seats, duties, interruption, offer, enrollments);
    }
}
