package org.crier.formatter.drives;

import static org.assertj.core.api.Assertions.assertThat;

import org.crier.formatter.FormatterFixture;
import org.crier.formatter.PortalSamples;
import org.crier.model.message.About;
import org.crier.model.message.FormattedNotice;
import org.crier.model.message.Personal;
import org.crier.model.notice.Category;
import org.crier.model.notice.DriveChange;
import org.junit.jupiter.api.Test;

class DriveMatcherTest {
    private static final String POSTING = "Role: %s\nCTC: 9 LPA\nLast date: 14 Sept, 5 PM";

    private final FormatterFixture formatter = new FormatterFixture();

    private About post(String title, String content) {
        return formatter.post(title, content).about();
    }

    @Test
    void aCancellationFindsTheCompanysOnlyDriveInAnySpelling() {
        About posting = post(PortalSamples.POSTING, PortalSamples.posting("September, 14, 09:00 AM"));

        assertThat(post("Quillon drive cancelled", "We are sorry."))
                .extracting(About::driveId, About::change, About::company)
                .containsExactly(posting.driveId(), DriveChange.CANCELLED, "Quillon Labs");
    }

    @Test
    void betweenTwoDrivesOnlyARoleDecides() {
        post("Orbis hiring", POSTING.formatted("Data Analyst"));
        About tester = post("Orbis is hiring too", POSTING.formatted("Field Tester"));

        assertThat(post("Orbis drive cancelled", "We are sorry."))
                .extracting(About::driveId, About::change)
                .containsOnlyNulls();
        assertThat(post("Orbis update", "The Field Tester drive is cancelled.").driveId())
                .isEqualTo(tester.driveId());
    }

    @Test
    void aCorrigendumAmendsItsPostingAndLeavesItCurrent() {
        FormattedNotice posting = formatter.post("Orbis hiring", POSTING.formatted("Analyst"));
        About correction =
                post("Corrigendum: Orbis hiring", "The last date may be read as 17 Sept, 5 PM instead of 14 Sept.");

        assertThat(correction)
                .extracting(About::driveId, About::change, About::category, About::deadline)
                .containsExactly(
                        posting.about().driveId(),
                        DriveChange.CORRECTED,
                        Category.UPDATE,
                        FormatterFixture.at("2026-09-17T17:00"));
        assertThat(post("Re: Orbis hiring", "The last date is extended to 19 Sept, 5 PM.")
                        .change())
                .isEqualTo(DriveChange.EXTENDED);
        assertThat(formatter.stored(posting).superseded()).isFalse();
    }

    @Test
    void onlyADeadlineForApplyingMovesThePostings() {
        post("Orbis hiring", POSTING.formatted("Analyst"));

        assertThat(post("Orbis update", "The deadline to upload documents is extended to 20 Sept.")
                        .change())
                .isNull();
        assertThat(post("Orbis: reminder", "Apply by 12 Sept, 9 AM.").change()).isEqualTo(DriveChange.CORRECTED);
    }

    @Test
    void aPostponementReachesThoseWhoAreStillIn() {
        post(
                "Orbis shortlist",
                "These students are shortlisted for the interview on 12 Sept at 9 AM." + PortalSamples.list(1, 3));
        FormattedNotice removal = formatter.post(
                "Orbis shortlist", "This student is removed from the shortlist." + PortalSamples.list(3, 3));
        FormattedNotice postponement = formatter.post(
                "Orbis - interview postponed", "The interview on 12 Sept is postponed till further notice.");

        assertThat(removal.revision()).isNull();
        assertThat(postponement.about().startsAt()).isNull();
        assertThat(postponement.personal().students())
                .extracting(Personal.Listed::enrollment)
                .containsExactly(PortalSamples.number(1), PortalSamples.number(2));
    }
}
