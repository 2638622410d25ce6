package org.crier.dispatcher.audience;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crier.dispatcher.Examples.posting;
import static org.crier.dispatcher.Examples.shortlist;
import static org.crier.dispatcher.Examples.student;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Optional;
import java.util.Set;
import org.crier.dispatcher.Examples;
import org.crier.model.message.FormattedNotice;
import org.crier.model.message.Personal;
import org.crier.model.people.Profile;
import org.crier.model.people.User;
import org.junit.jupiter.api.Test;

class RecipientChooserTest {
    static final ZonedDateTime NIGHT = ZonedDateTime.parse("2030-03-04T23:30:00+05:30[Asia/Kolkata]");
    static final FormattedNotice JOB = posting("m", "Job", NIGHT.plusDays(3).toInstant(), null);
    static final FormattedNotice LIST = shortlist("m", null, new Personal.Listed("700", "", false));

    @Test
    void filtersOnlyDropWhatCertainlyDoesNotConcernThePerson() {
        assertThat(choose(JOB, student(null, 6.5), "{'onlyEligibleJobs':true}")).isEmpty();
        assertThat(choose(JOB, Profile.EMPTY, "{'onlyEligibleJobs':true}")).isPresent();
        assertThat(choose(LIST, student("701", null), "{'onlyMyShortlists':true}"))
                .isEmpty();
        assertThat(choose(LIST, Profile.EMPTY, "{'onlyMyShortlists':true}")).isPresent();
        assertThat(choose(shortlist("empty", null), student("701", null), "{'onlyMyShortlists':true}"))
                .isPresent();
    }

    @Test
    void aPostingSaysWhichCriterionIsMissed() {
        assertThat(choose(JOB, student(null, 6.5), "{}").orElseThrow().note()).endsWith("needs CGPA 7, you have 6.5");
        assertThat(choose(JOB, student(null, 7.0), "{}").orElseThrow().note()).contains("meets the criteria");
    }

    @Test
    void followingACompanyOutweighsAMutedCategory() {
        assertThat(choose(JOB, Profile.EMPTY, "{'mutedCompanies':['quillon']}")).isEmpty();
        assertThat(choose(JOB, Profile.EMPTY, "{'mutedCategories':['job_posting']}"))
                .isEmpty();
        assertThat(choose(JOB, Profile.EMPTY, "{'mutedCategories':['job_posting'],'followedCompanies':['Quillon']}"))
                .isPresent();
    }

    @Test
    void onesOwnShortlistBreaksThroughEverything() {
        String all =
                "{'mutedCategories':['shortlisting'],'mutedCompanies':['Quillon'],'digestHour':8,'quietHours':{'from':22,'until':7}}";
        assertThat(choose(LIST, student("700", null), all).orElseThrow().hold()).isNull();
    }

    @Test
    void aClaimedNumberBringsTheNoticePastEveryFilterButNoRow() {
        Instant then = Instant.EPOCH;
        User claimant = new User(
                1,
                "Ira",
                null,
                true,
                then,
                then,
                then,
                Set.of(),
                Profile.EMPTY,
                Examples.wishing("{'mutedCategories':['shortlisting'],'digestHour':8}"),
                false,
                "700",
                null);

        assertThat(new RecipientChooser(LIST, Set.of(), () -> DriveStakes.UNKNOWN, NIGHT).choose(claimant))
                .contains(new RecipientChoice(RecipientChoice.Concern.INTERESTED, null, null, null));
    }

    @Test
    void aMessageWaitsOnlyAsLongAsItsDeadlineAllows() {
        String both = "{'digestHour':18,'quietHours':{'from':22,'until':7}}";
        ZonedDateTime morning = NIGHT.plusDays(1).withHour(7).withMinute(0);

        assertThat(choose(JOB, Profile.EMPTY, both).orElseThrow().hold())
                .isEqualTo(new RecipientChoice.Hold(morning.withHour(18).toInstant(), true));
        assertThat(choose(posting("m", "Job", morning.withHour(11).toInstant(), null), Profile.EMPTY, both)
                        .orElseThrow()
                        .hold())
                .isEqualTo(new RecipientChoice.Hold(morning.toInstant(), false));
        assertThat(choose(posting("m", "Job", morning.plusMinutes(10).toInstant(), null), Profile.EMPTY, both)
                        .orElseThrow()
                        .hold())
                .isNull();
    }

    private static Optional<RecipientChoice> choose(FormattedNotice message, Profile profile, String preferences) {
        Instant then = Instant.EPOCH;
        return new RecipientChooser(message, Set.of(), () -> DriveStakes.UNKNOWN, NIGHT)
                .choose(new User(
                        1, "Ira", null, true, then, then, then, Set.of(), profile, Examples.wishing(preferences)));
    }
}
