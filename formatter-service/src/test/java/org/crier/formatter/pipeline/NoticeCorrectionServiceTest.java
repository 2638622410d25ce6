package org.crier.formatter.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.crier.formatter.FormatterFixture.at;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.crier.formatter.FormatterFixture;
import org.crier.formatter.PortalSamples;
import org.crier.formatter.offers.OfferMailHandler;
import org.crier.model.Json;
import org.crier.model.drive.Drive;
import org.crier.model.drive.Round;
import org.crier.model.drive.Standing;
import org.crier.model.message.Audience;
import org.crier.model.message.FormattedNotice;
import org.crier.model.message.Personal;
import org.crier.model.message.Revision;
import org.crier.model.notice.Category;
import org.crier.model.notice.Correction;
import org.crier.model.notice.Detail;
import org.crier.model.notice.FormatterApi;
import org.crier.model.notice.HeldPart;
import org.crier.model.notice.Notice;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentOutcome;
import org.crier.model.people.User;
import org.crier.runtime.store.Leases;
import org.crier.telegram.text.Html;
import org.crier.testing.TestDatabase;
import org.crier.testing.quarkus.ServiceTestBeans;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class NoticeCorrectionServiceTest {
    private static final String TITLE = "Tessary is hiring analysts";
    private static final String TEXT =
            "<p>Apply by 14 September 2026, 5 PM.</p><p>Venue: Hall 2</p><p>Bring two copies of your résumé, your identity card and a pen, and wear formal clothes.</p>";
    private static final String LIST =
            "<p>The following students are shortlisted for the interview.</p><ol><li>Ira Rao (44105017)</li></ol>";

    private static final String FEEDBACK = PortalSamples.table("Roll No|Feedback", "44105017|Go", "44105018|No-go");

    private final FormatterFixture formatter = new FormatterFixture(FormatterFixture.storedArchive(), Map.of());
    private final List<FormattedNotice> sent = new ArrayList<>();
    private final NoticeCorrectionService corrections = new NoticeCorrectionService(
            formatter.archive,
            ServiceTestBeans.bean(OfferMailHandler.class),
            ServiceTestBeans.bean(SubscriberRepository.class),
            ServiceTestBeans.bean(StoredFiles.class),
            new NoticeLock(),
            new Leases(TestDatabase.fresh(), "formatter", Clock.systemUTC()),
            (topic, key, value) -> sent.add((FormattedNotice) value),
            FormatterFixture.TIMES,
            formatter.clock);

    @Test
    void aDeadlineIsToldAloneAndHoldsUntilTheSourceMovesItItself() {
        FormattedNotice original = formatter.post("n", TITLE, TEXT);

        correct(original, new Correction(null, null, at("2026-09-16T17:00"), false, false, null), null, false);

        assertThat(Html.visible(sent.get(0).revision().change()))
                .contains("Deadline corrected", "Wed 16 Sep, 5:00 PM", "was Mon 14 Sep")
                .doesNotContain("résumé", "Hall 2");
        assertThat(sent.get(0).revision().previousId()).isEqualTo(original.id());
        formatter.post("n", TITLE, TEXT);
        assertThat(formatter
                        .post("n", TITLE, TEXT + "<p>Lunch is served.</p>")
                        .about()
                        .deadline())
                .isEqualTo(at("2026-09-16T17:00"));
        assertThat(formatter
                        .post("n", TITLE, TEXT.replace("14 Sep", "20 Sep"))
                        .about()
                        .deadline())
                .isEqualTo(at("2026-09-20T17:00"));
    }

    @Test
    void anEditOfTheWordsChangesTheFactsThatRestOnThem() {
        FormattedNotice original = formatter.post(TITLE, TEXT);
        String unedited = corrections
                .wording(original.about().noticeId())
                .orElseThrow()
                .markdown()
                .replace("\n", "<br>");

        correct(
                original,
                Correction.NONE,
                new FormatterApi.Rewording(TITLE, unedited.replace("Hall 2", "Hall 3"), unedited),
                false);

        assertThat(Html.visible(sent.get(0).revision().change()))
                .contains("Hall 3 (was Hall 2)")
                .doesNotContain("résumé");
        assertThat(formatter.stored(original).facts().deadline()).isEqualTo(at("2026-09-14T17:00"));
    }

    @Test
    void whoeverWasToldTheWrongNewsIsToldAgain() {
        FormattedNotice original = formatter.post("Tessary interview", LIST);

        correct(original, new Correction(null, null, null, false, false, StudentOutcome.WAITLISTED), null, false);

        Personal personal = sent.get(0).personal();
        assertThat(personal.students().get(0).changed()).isTrue();
        assertThat(personal.textFor(personal.students().get(0)))
                .contains("waiting list")
                .doesNotContain("You're shortlisted");
    }

    @Test
    void aCategoryAloneEditsTheMessageInPlace() {
        FormattedNotice original = formatter.post(TITLE, TEXT);

        correct(original, new Correction(Category.WEBINAR, null, null, false, false, null), null, false);

        assertThat(sent.get(0).revision().kind()).isEqualTo(Revision.Kind.EDIT);
        assertThat(formatter.stored(original).fullText())
                .contains("Register by")
                .containsOnlyOnce("Hall 2")
                .containsOnlyOnce("résumé");
    }

    @Test
    void aDryRunKeepsNothingAndARepeatSendsTheSame() {
        FormattedNotice original = formatter.post(TITLE, TEXT);
        Notice before = formatter.stored(original);
        Correction company = new Correction(null, "Quillon", null, false, false, null);

        correct(original, company, null, true);
        assertThat(formatter.stored(original)).isEqualTo(before);

        correct(original, company, null, false);
        correct(original, company, null, false);
        assertThat(sent).hasSize(2).containsOnly(sent.get(0));
        assertThat(formatter.stored(original).facts().company()).isEqualTo("Quillon");
    }

    @Test
    void aCorrectionOfAnOlderVersionIsRefusedUnlessItIsARepeat() {
        FormattedNotice original = formatter.post(TITLE, TEXT);
        Notice opened = formatter.stored(original);
        corrections.correct(naming("Quillon", opened));

        assertThat(corrections.correct(naming("Quillon", opened))).isPresent();
        assertThatThrownBy(() -> corrections.correct(naming("Orrel", opened)))
                .hasMessageContaining("changed meanwhile");
        assertThat(formatter.stored(original).facts().company()).isEqualTo("Quillon");

        corrections.correct(naming("Orrel", formatter.stored(original)));
        assertThatThrownBy(() -> corrections.correct(naming("Quillon", formatter.stored(original))))
                .hasMessageContaining("another has followed it");
    }

    @Test
    void aCorrectionThatWasInterruptedDoesNotUndoOneThatCameBeforeItsRetry() {
        FormattedNotice original = formatter.post(TITLE, TEXT);
        Notice opened = formatter.stored(original);
        FormatterApi.CorrectionWish interrupted = naming("Quillon", opened);
        formatter.archive.put(
                NoticeDecision.class, List.of(corrections.decide(formatter.archive, opened, interrupted)));

        corrections.correct(naming("Orrel", opened));

        assertThatThrownBy(() -> corrections.correct(interrupted)).hasMessageContaining("changed meanwhile");
        assertThat(formatter.stored(original).facts().company()).isEqualTo("Orrel");
    }

    @Test
    void anAnswerThatWasInterruptedIsStillToldToItsStudents() {
        ServiceTestBeans.bean(SubscriberRepository.class)
                .persist(Json.read(
                        "{\"id\": 7, \"subscribedAt\": \"2026-01-01T00:00:00Z\", \"profile\": {\"enrollment\": \"44105017\"}}",
                        User.class));
        Notice asked = formatter.stored(formatter.post("Tessary feedback", FEEDBACK));
        FormatterApi.CorrectionWish answer = answering(asked, StudentOutcome.SELECTED);
        NoticeDecision interrupted = corrections.decide(formatter.archive, asked, answer);
        formatter.archive.put(NoticeDecision.class, List.of(interrupted));
        formatter.archive.put(Notice.class, interrupted.pending().notices());

        corrections.correct(answer);

        assertThat(sent)
                .singleElement()
                .extracting(FormattedNotice::audience)
                .isEqualTo(new Audience.People(List.of(7L)));
    }

    @ParameterizedTest
    @CsvSource({"Revised: Tessary feedback, THROUGH", "Tessary second feedback, LISTED"})
    void aRepostOfTheSameListKeepsTheOfficesAnswer(String title, StudentOutcome outcome) {
        corrections.correct(
                answering(formatter.stored(formatter.post("Tessary feedback", FEEDBACK)), StudentOutcome.THROUGH));

        assertThat(formatter
                        .stored(formatter.post(title, FEEDBACK + "<p>Venue: LT3</p>"))
                        .students())
                .extracting(Student::outcome)
                .containsExactly(outcome, StudentOutcome.LISTED);
    }

    private static FormatterApi.CorrectionWish answering(Notice notice, StudentOutcome news) {
        return new FormatterApi.CorrectionWish(
                "tap",
                notice.id(),
                Correction.of(
                        List.of(new Correction.GroupNews(notice.groups().get(0).id(), news))),
                null,
                false);
    }

    @Test
    void aCorrectedDeadlineLeavesNoOldOneInTheText() {
        FormattedNotice original = formatter.post(TITLE, TEXT);

        correct(original, new Correction(null, null, at("2026-09-16T11:00"), false, false, null), null, false);

        assertThat(formatter.stored(original).fullText())
                .contains("Apply by Wed 16 Sep, 11:00 AM.")
                .doesNotContain("14 Sep", "5 PM");
    }

    @Test
    void aStudentWhoIsAddedInTheListOrInTheTextDropsNobody() {
        FormattedNotice original = formatter.post("Tessary interview", LIST);

        edit(original, text -> text + "<br>44105019 Omar Bisht", list -> list + "\n44105018 Tara Quen | Lab: CL2");

        assertThat(formatter.stored(original).students())
                .extracting(student -> student.key() + " " + student.outcome() + " "
                        + student.columns().size())
                .containsExactly("44105017 THROUGH 0", "44105018 THROUGH 1", "44105019 THROUGH 0");
        assertThatThrownBy(() -> edit(original, text -> text, list -> list + "\nand the rest: see below"))
                .hasMessageContaining("does not name one student");
    }

    @Test
    void wordsThatNowDenyTheNewsTakeItBack() {
        FormattedNotice original = formatter.post("Tessary interview", LIST);

        edit(original, text -> text.replace("are shortlisted", "are not shortlisted"), list -> list);

        assertThat(sent.get(0).personal().before()).doesNotContain("You're shortlisted");
        assertThat(drive(original).standingOf("44105017").orElseThrow().state()).isEqualTo(Standing.State.OUT);
    }

    @Test
    void anotherDegreeIsNoSpelling() {
        FormattedNotice original = formatter.post("Lab visit", "All BTech students meet at the gate.");

        edit(original, text -> text.replace("BTech", "MTech"), list -> list);

        assertThat(sent.get(0).revision().kind()).isNotEqualTo(Revision.Kind.EDIT);
    }

    @Test
    void aPortalNoticesVenueIsCorrectedInItsOwnWords() {
        FormattedNotice original = formatter.post(
                PortalSamples.SESSION,
                PortalSamples.session("Hall 2", "September, 10, 09:00 AM", "September, 10, 11:00 AM"));

        edit(original, text -> text.replace("Hall 2", "Hall 9"), list -> list);

        assertThat(drive(original).rounds())
                .extracting(Round::venue, Round::startsAt)
                .containsExactly(tuple("Hall 9", at("2026-09-10T09:00")));
    }

    @Test
    void aMergeLetsOneDrivesResultCountForTheOthersStudents() {
        FormattedNotice list = formatter.post("Tessary interview", LIST);
        FormattedNotice result =
                formatter.post("Tessary final selects", "These students are selected:" + PortalSamples.list(1, 1));

        corrections.move(
                new FormatterApi.Move(result.about().noticeId(), list.about().driveId(), true));

        assertThat(formatter.archive.all(Drive.class)).containsExactly(drive(list));
        assertThat(drive(list).standingOf("44105017").orElseThrow().state())
                .isEqualTo(Standing.State.NOT_ON_LATER_LIST);
    }

    @Test
    void anAnswerToWhichDriveAppliesTheNoticeThereAndAMovedPostingHasItsOwnDeadlineAgain() {
        String posted = PortalSamples.posting("September, 14, 09:00 AM");
        FormattedNotice analyst = formatter.post(PortalSamples.POSTING, posted);
        FormattedNotice tester = formatter.post(PortalSamples.POSTING.replace("Data Analyst", "Field Tester"), posted);
        FormattedNotice unclear = formatter.post(
                "Quillon Labs: revised eligibility",
                "The CGPA cut-off is lowered to 6.5. The last date to apply is extended to 18 September, 6 PM.");

        corrections.move(
                new FormatterApi.Move(unclear.about().noticeId(), tester.about().driveId(), false));

        assertThat(formatter.stored(tester).message()).contains("CGPA 6.5", "18 Sep");
        assertThat(formatter.stored(analyst).message()).contains("CGPA 7.2", "14 Sep");

        corrections.move(new FormatterApi.Move(tester.about().noticeId(), "", false));

        assertThat(formatter.stored(tester).message()).contains("CGPA 7.2", "14 Sep");
    }

    private Drive drive(FormattedNotice message) {
        return formatter.archive.get(Drive.class, message.about().driveId()).orElseThrow();
    }

    private void edit(FormattedNotice message, UnaryOperator<String> text, UnaryOperator<String> list) {
        FormatterApi.Wording wording =
                corrections.wording(message.about().noticeId()).orElseThrow();
        String unedited = wording.markdown().replaceAll("\\*\\*|(?m)^- ", "").replace("\n", "<br>");
        correct(
                message,
                Correction.NONE,
                new FormatterApi.Rewording(
                        wording.title(),
                        text.apply(unedited),
                        unedited,
                        list.apply(wording.students()),
                        List.of(),
                        List.of()),
                false);
    }

    private static FormatterApi.CorrectionWish naming(String company, Notice notice) {
        return new FormatterApi.CorrectionWish(
                "form",
                notice.id(),
                new Correction(null, company, null, false, false, null),
                null,
                false,
                notice.version());
    }

    @Test
    void aSharedTableIsEditedIntoItsPlaceAndCanBeTakenOutAgain() {
        String content = "<p>The mentors are below.</p>"
                + PortalSamples.table("Who|Mentor", "Tarun Vellore|Meera Rao", "Nisha Okhade|Ajit Sen")
                + "<p>Meet them soon.</p>";
        FormattedNotice original = formatter.post("mentors", "Mentors", content);
        String part = formatter.stored(original).held().get(0).id();

        correct(original, Correction.of(new Correction.PartChoice(part, HeldPart.Choice.SHARE)), null, false);

        assertThat(sent).singleElement().satisfies(edit -> {
            assertThat(edit.revision().kind()).isEqualTo(Revision.Kind.EDIT);
            assertThat(edit.text())
                    .containsSubsequence("are below", "Tarun Vellore", "Meet them")
                    .doesNotContain("waits");
        });
        assertThat(formatter
                        .post("mentors", "Mentors", content + "<p>Bring a pen.</p>")
                        .text())
                .as("the source's next version")
                .contains("Tarun Vellore");

        String markdown =
                corrections.wording(original.about().noticeId()).orElseThrow().markdown();
        assertThat(markdown).contains("Tarun Vellore\tMeera Rao");
        correct(
                original,
                Correction.NONE,
                new FormatterApi.Rewording(
                        "Mentors", content + "<p>Bring two pens.</p>", content + "<p>Bring a pen.</p>"),
                false);
        assertThat(formatter.stored(original).fullText())
                .as("after a correction")
                .contains("Tarun Vellore", "two pens");

        correct(original, Correction.of(new Correction.PartChoice(part, HeldPart.Choice.KEEP)), null, false);

        assertThat(formatter.stored(original).fullText()).contains("Meet them").doesNotContain("Vellore", "waits");
        assertThat(formatter.post("again", "Mentors", content).text())
                .as("a re-post")
                .contains("stays with the office");
    }

    private void correct(
            FormattedNotice message, Correction correction, FormatterApi.Rewording rewording, boolean dryRun) {
        assertThat(corrections.correct(new FormatterApi.CorrectionWish(
                        "form", message.about().noticeId(), correction, rewording, dryRun)))
                .isPresent();
    }

    @Test
    void aCorrectedDeadlineLeavesOtherDatesAlone() {
        FormattedNotice original = formatter.post(TITLE, "<p>Apply by October 1. The test is on October 15.</p>");
        correct(original, new Correction(null, null, at("2026-10-03T11:00"), false, false, null), null, false);
        assertThat(formatter.stored(original).fullText())
                .contains("Apply by Sat 3 Oct, 11:00 AM", "The test is on October 15.");
    }

    @Test
    void anEditedRowKeepsNothingPersonalAndFollowsTheEditedWords() {
        FormattedNotice original = formatter.post("Tessary interview", LIST);
        edit(
                original,
                text -> text.replace("are shortlisted", "are not shortlisted"),
                list -> list + " | Lab: CL2 | DOB: 4 May | Caste: OBC");
        assertThat(formatter.stored(original).students())
                .extracting(Student::outcome, Student::columns)
                .containsExactly(tuple(StudentOutcome.OUT, List.of(new Detail("Lab", "CL2"))));
        assertThatThrownBy(() -> edit(original, text -> text, list -> "44105017 | disqualified"))
                .hasMessageContaining("44105017 | disqualified");
    }
}
