package org.crier.ingest.mail.content;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crier.ingest.mail.content.MailContentTest.multipart;
import static org.crier.ingest.mail.content.MailContentTest.read;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InvitationCleanerTest {
    private static final String EVENT = "https://calendar.google.com/calendar/event?action=VIEW&eid=ZQ&tok=Mj";
    private static final String HTML = "Content-Type: text/html\n\n";
    private static final String CALENDAR = "Content-Type: text/calendar\n\nBEGIN:VCALENDAR\nMETHOD:REQUEST\n"
            + "ATTENDEE;ROLE=REQ-PARTICIPANT;CN=Ira\n  Rao:mailto:ira@mail.example\nATTENDEE;CN=\"Nair, Dev\":mailto:dev@mail.example\nEND:VCALENDAR";

    private static String invitation(String body) {
        return read("Subject: Invitation: Talk\n" + multipart("alternative", body.replace("EVENT", EVENT), CALENDAR))
                .content();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\nIn Hall 2\n\nGuests\nOffice - organizer\nZoë Paul\nView all guest info\nEVENT\n\nReply for inbox@lakeside.example and view more details\nEVENT\n\n~~//~~\nInvitation from Google Calendar",
                "\nIn Hall 2\nCalendar: inbox@lakeside.example\nWho:\n * Office - organizer\n * Zoë Paul\n\nEvent details: EVENT",
                "\nRequired Attendees: Ira Rao; Nair, Dev;\nZoë Paul <zoe@mail.example>\nIn Hall 2",
                HTML
                        + "<p>In Hall 2<h2>Guests</h2><div><a href='mailto:zoe@mail.example'>Zoë Paul</a> - organizer</div><a href='EVENT'>View all guest info</a>"
                        + "<p>Reply for inbox@lakeside.example<table><tr><td><a href='EVENT'>Yes</a><td><a href='EVENT'>No</a></table>"
                        + "<p>Invitation from <a href='https://calendar.google.com/calendar/'>Google Calendar</a><p>To stop receiving these emails, change your notification settings.",
                HTML
                        + "<table><tr><td>In Hall 2<td><tr><td>Who<td>Ira Rao<br>zoe@mail.example</table><p>Going (inbox@lakeside.example)? <a href='EVENT'>Yes</a>",
                HTML + "<p>In Hall 2<p>Who<table><tr><td>•<td>Ira Rao<tr><td>•<td>zoe@mail.example</table>",
                HTML
                        + "<p>In Hall 2<p>For organizers: <a href='https://teams.microsoft.com/meetingOptions/?organizerId=1'>Meeting options</a>"
            })
    void guestsAndWhatActsForTheMailboxAreLeftOut(String body) {
        assertThat(invitation(body)).isEqualTo("<p>In Hall 2</p>");
    }

    @Test
    void theDescriptionAndTheJoiningLinkStay() {
        String description = "<p>Who: all students<br>Required: a laptop</p><p>Guests<br>Dr Sen of Quillon</p>"
                + "<p><a href=\"https://meet.google.com/abc-defg-hij\">Join</a></p>";
        assertThat(invitation(HTML + description + "<p>Guests<br>Ira Rao<br><a href='EVENT'>View all guest info</a>"))
                .isEqualTo(description);
    }

    @Test
    void whatFollowsTheFooterStaysAndSoDoesATableOfData() {
        assertThat(invitation(HTML + "<p>Invitation from Google Calendar<p>Forwarding this invitation is risky.<p>Slots"
                        + "<table><tr><td>Participants<td>Time<tr><td>44105017<td>9:00</table>"))
                .startsWith("<p>Slots</p><table>");
    }

    @Test
    void anInvitationIsKnownWithoutItsCalendarAndOtherMailIsLeftAlone() {
        String body = "\nIn Hall 2\n\nGuests\nsen@quillon.example\n";
        assertThat(read(body + EVENT).content()).isEqualTo("<p>In Hall 2</p>");
        assertThat(read(body).content()).contains("sen@quillon.example");
    }
}
