package org.crier.formatter.llm;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the model claims of a notice, not yet checked. Each claim points at a part of a {@link NumberedOutline} by its id. The
 * prompt, {@code llm/notice.txt}, explains the fields. A server may ignore the schema, so any of them may be missing.
 */
public record NoticeClaims(
        @Nullable Kind category,
        List<Quote> quotes,
        List<DateClaim> dates,
        List<PayClaim> pay,
        @Nullable String linkId,
        @Nullable ChangeClaim change,
        @Nullable CriteriaClaim criteria,
        int batchYear,
        List<GroupClaim> groups) {
    /** The {@link Category} of the same name. */
    public enum Kind {
        UNCLEAR,
        JOB_POSTING,
        SHORTLISTING,
        PLACEMENT_OFFER,
        UPDATE,
        WEBINAR,
        HACKATHON,
        INTERNSHIP_NOC,
        REMINDER,
        POLICY,
        ANNOUNCEMENT
    }

    /** @param words count only if that sentence has them, and are then taken from the sentence */
    public record Quote(
            @Nullable Fact kind,
            @Nullable String sentenceId,
            @Nullable String words) {}

    public enum Fact {
        COMPANY,
        ROLE,
        STAGE,
        VENUE,
        LOCATION,
        HIRING_ROUND,
        ELIGIBILITY,
        TOPIC,
        SPEAKER,
        THEME,
        TEAM_SIZE,
        PRIZES
    }

    public record DateClaim(
            @Nullable Moment kind,
            @Nullable String dateId,
            @Nullable String timeId) {}

    public enum Moment {
        DEADLINE,
        START,
        END,
        JOINING
    }

    public record PayClaim(
            @Nullable String amountId, @Nullable String role) {}

    public record ChangeClaim(
            @Nullable Change kind, @Nullable String sentenceId) {}

    /** The {@link DriveChange} of the same name. */
    public enum Change {
        UNCLEAR,
        NONE,
        CANCELLED,
        POSTPONED,
        ROUND_CANCELLED,
        ROUND_POSTPONED,
        RESCHEDULED,
        EXTENDED,
        CORRECTED
    }

    public record CriteriaClaim(
            List<String> sentenceIds, double leastCgpa, List<String> branches, List<Integer> batches) {
        public CriteriaClaim {
            sentenceIds = given(sentenceIds);
            branches = given(branches);
            batches = given(batches);
        }
    }

    public record GroupClaim(
            @Nullable String groupId, @Nullable News news, List<String> sentenceIds) {
        public GroupClaim {
            sentenceIds = given(sentenceIds);
        }
    }

    /** The {@link StudentOutcome} of the same name. */
    public enum News {
        UNCLEAR,
        THROUGH,
        SELECTED,
        WAITLISTED,
        OUT,
        LISTED
    }

    /** The answer to a second call, which asks only about the groups. */
    public record Groups(List<GroupClaim> groups) {
        public Groups {
            groups = given(groups);
        }
    }

    public NoticeClaims {
        quotes = given(quotes);
        dates = given(dates);
        pay = given(pay);
        groups = given(groups);
    }

    /** Crier's constant that has the name of the claimed one; empty for UNCLEAR and NONE. */
    static <T extends Enum<T>> Optional<T> named(T[] own, @Nullable Enum<?> claimed) {
        return Stream.of(own)
                .filter(value -> claimed != null && value.name().equals(claimed.name()))
                .findFirst();
    }

    private static <T> List<T> given(@Nullable List<T> values) {
        return values == null
                ? List.of()
                : values.stream().filter(Objects::nonNull).limit(100).toList();
    }
}
