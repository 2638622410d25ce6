package org.crier.formatter.messages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.crier.formatter.FormatterFixture;
import org.crier.formatter.PortalSamples;
import org.crier.model.message.Button;
import org.crier.model.message.FormattedNotice;
import org.crier.model.message.Personal;
import org.crier.model.notice.Notice;
import org.crier.telegram.text.Html;
import org.crier.telegram.text.Splitter;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;

class MessagesTest {
    private final FormatterFixture formatter = new FormatterFixture();

    @Test
    void aPostingPutsItsDeadlineFirst() {
        FormattedNotice message =
                formatter.post(PortalSamples.POSTING, PortalSamples.posting("September, 09, 02:00 PM"));
        assertThat(Html.visible(message.text())).isEqualTo("""
                💼 Now hiring: Quillon Labs, Data Analyst
                ⏰ Apply by Wed 9 Sep, 2:00 PM
                Open to: B.Tech CSE, IT
                Needs: CGPA 7.2, class X 65%, no backlogs
                Rounds: Screening → Coding round → Panel
                🔗 Apply on the portal

                Career Desk · Mon 7 Sep, 10:00 AM""");
        String thread = message.about().threadId();
        assertThat(message.buttons().get(0))
                .extracting(Button::action)
                .containsExactly("remind:" + thread, "applied:" + thread, "notforme:" + thread);
        assertThat(message.about().eligibility().minimums()).hasSize(2);
    }

    @Test
    void thirtyNamesStandInTheMessage() {
        FormattedNotice message = formatter.post(PortalSamples.SHORTLIST, PortalSamples.list(1, 30));
        assertThat(message.text()).contains("30. " + PortalSamples.name(30));
        assertThat(message.buttons()).isEmpty();
    }

    @Test
    void aLongListShowsEachStudentOnlyTheirOwnRow() {
        String rows = PortalSamples.table(IntStream.rangeClosed(1, 31)
                .mapToObj(n -> PortalSamples.number(n) + "|" + PortalSamples.name(n) + "|CL" + n + "|s@mail.example")
                .toArray(String[]::new));
        FormattedNotice message = formatter.post(
                "Orbis: shortlist", "<p>" + PortalSamples.name(9) + " leads the group.</p><p>Shortlisted:</p>" + rows);
        Notice notice = formatter.stored(message);

        assertThat(message.text()).contains("31 students shortlisted").doesNotContain("CL1", PortalSamples.number(1));
        assertThat(message.buttons().get(0).get(0).action()).isEqualTo("full:" + notice.id());
        assertThat(Html.visible(
                        message.personal().textFor(message.personal().students().get(16))))
                .startsWith("🎯 You're shortlisted: Orbis")
                .contains("Your lab: CL17")
                .doesNotContain("CL18");
        assertThat(notice.fullText())
                .contains(PortalSamples.name(31) + " (" + PortalSamples.number(31) + ") · CL31")
                .doesNotContain("@");
        assertThat(notice.publicText() + notice.headline() + notice.facts())
                .contains("leads the group")
                .doesNotContain("Voss", "47205");
    }

    @Test
    void badNewsIsNotCheered() {
        Personal personal = formatter
                .post("Orbis: not shortlisted", PortalSamples.list(1, 2))
                .personal();
        assertThat(personal.before()).contains("Your number is in this notice").doesNotContain("You're shortlisted");
    }

    @Test
    void eachStudentOfAMixedListGetsTheirOwnNews() {
        FormattedNotice message = formatter.post(
                "Orbis results",
                "<p>The interview is on 12 Sept at 9 AM.</p><p>Shortlisted:</p>" + PortalSamples.list(1, 1)
                        + "<p>We regret that these students could not clear the test:</p>" + PortalSamples.list(2, 2));
        List<String> texts = message.personal().students().stream()
                .map(student -> Html.visible(message.personal().textFor(student)))
                .toList();

        assertThat(texts.get(0)).startsWith("🎯 You're shortlisted: Orbis\nOrbis results\n🗓 Sat 12 Sep, 9:00 AM");
        assertThat(texts.get(1))
                .startsWith(
                        "📋 Your number is in this notice: Orbis\nOrbis results\n“We regret that these students could not clear the test:”")
                .doesNotContain("🎯", "🗓");
        assertThat(message.text()).contains("2 students listed");
    }

    @Test
    void aListOfExceptionsAlsoConcernsThoseWhoAreNotOnIt() {
        assertThat(formatter
                        .post(
                                "Orbis shortlist",
                                "All applicants except the following are shortlisted." + PortalSamples.list(1, 2))
                        .about()
                        .hasStudentList())
                .isFalse();
    }

    @Test
    void aStudentInASentenceIsToldAndKeptFromStrangers() {
        FormattedNotice message = formatter.post(
                "Orbis update", "Only one student, Tara Quen (2021/CS/045), is shortlisted for the HR round.");

        assertThat(message.personal().before()).contains("You're shortlisted");
        assertThat(formatter.stored(message).publicText()).doesNotContain("Tara", "045");
    }

    @Test
    void aContradictoryDeadlineIsShownAsWritten() {
        FormattedNotice message = formatter.post("Orbis hiring", "Apply by Friday, 10 Sept, 5 PM.");

        assertThat(Html.visible(message.text())).contains("⏰ Deadline, as written: Friday, 10 Sept, 5 PM");
        assertThat(message.about().deadline()).isNull();
    }

    @Test
    void aVenueNoticeConcernsTheStudentsOfItsDrive() {
        FormattedNotice list = formatter.post(PortalSamples.SHORTLIST, PortalSamples.list(1, 3));
        FormattedNotice venue = formatter.post(
                PortalSamples.SESSION,
                PortalSamples.session("Hall 2", "September, 10, 09:00 AM", "September, 10, 11:00 AM"));

        assertThat(venue.about().hasStudentList()).isTrue();
        assertThat(venue.personal().students())
                .extracting(Personal.Listed::enrollment)
                .containsExactly(PortalSamples.number(1), PortalSamples.number(2), PortalSamples.number(3));
        assertThat(venue.personal().before()).contains("Your drive", "Thu 10 Sep, 9:00 AM to 11:00 AM", "Hall 2");
        assertThat(formatter.stored(venue).driveId())
                .isNotNull()
                .isEqualTo(formatter.stored(list).driveId());
    }

    @Property(tries = 150, seed = "11")
    void anyContentGivesOneValidMessageWithItsTitle(@ForAll("soup") String content) {
        String title = "Marks <6 & <i>more</i>";
        FormattedNotice message = new FormatterFixture().post(title, content);
        List<String> texts = new ArrayList<>(List.of(message.text()));
        Optional.ofNullable(message.personal())
                .ifPresent(personal ->
                        texts.add(personal.textFor(personal.students().get(0))));
        for (String text : texts) {
            assertThat(Splitter.split(text)).hasSize(1);
            assertThat(Html.visible(text)).contains(title).doesNotContain("\u0001");
            Parser xml = Parser.xmlParser().setTrackErrors(1);
            xml.parseInput(text, "");
            assertThat(xml.getErrors()).isEmpty();
            assertThat(text.split("</", -1).length - 1).isEqualTo(text.split("<[a-z]", -1).length - 1);
        }
    }

    @Provide
    Arbitrary<String> soup() {
        return Arbitraries.of(
                        "<b>",
                        "</b>",
                        "<i>",
                        "<p>",
                        "<li>",
                        "<ol>",
                        "</ol>",
                        "<table>",
                        "<tr>",
                        "<td rowspan=2>",
                        "<td>",
                        "</table>",
                        "<br>",
                        "<code>",
                        "<s>",
                        "<a href='https://a.example/?\"<'>",
                        "</a>",
                        "&lt;",
                        "&",
                        "<",
                        "\u0001",
                        "\n",
                        " ",
                        "🎓 सूचना ",
                        "Name",
                        "Roll No",
                        "47205011",
                        "Tara Quen",
                        "(",
                        ")",
                        "Venue: ",
                        "apply by ",
                        "9 Sept ",
                        "25:61 PM",
                        "t@mail.example",
                        "A long sentence. ".repeat(90),
                        PortalSamples.list(1, 20))
                .list()
                .ofMaxSize(60)
                .map(parts -> String.join("", parts));
    }
}
