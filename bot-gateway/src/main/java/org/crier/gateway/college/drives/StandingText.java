package org.crier.gateway.college.drives;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crier.gateway.college.notices.NoticeButton;
import org.crier.model.Times;
import org.crier.model.drive.Drive;
import org.crier.model.drive.Interruption;
import org.crier.model.drive.Round;
import org.crier.model.drive.Standing;
import org.crier.model.notice.OfferState;
import org.crier.model.notice.Student;
import org.crier.telegram.text.Html;
import org.jspecify.annotations.Nullable;

/** Where a student stands in a drive, in plain text. The bot, the pages and the copies of a notice all word it here. */
public record StandingText(OwnDrive own, Times times, Instant now) {
    private static final int LONGEST_QUOTATION = 160;

    /** Their standing, the office's words if it is not good news, and what comes next, each on a line. */
    public String whole() {
        return joined("\n", standing(), offer(), quotation(), next());
    }

    /** One line. */
    public String standing() {
        Standing.Listing listing = own.standing().listing();
        String day = " (" + times.day(listing.at()) + ")";
        String at = (listing.stage() == null ? "" : ": " + listing.stage()) + day;
        Standing.Offer offer = own.standing().offer();
        OfferState firmness = offer == null ? null : offer.state();
        return switch (own.standing().state()) {
            case SHORTLISTED -> "Shortlisted" + at;
            case SELECTED -> (firmness == OfferState.PENDING ? "Provisionally selected" : "🎉 Selected") + day;
            case WAITLISTED -> "On the waiting list" + day;
            case NAMED -> "On the list" + at;
            case NOT_ON_LATER_LIST ->
                (listing.good() ? "Shortlisted" : "On the list") + at + ". A later list does not have your number.";
            case NOT_ON_REVISED_LIST -> "On the list" + day + ", but not on its latest version.";
            case OUT -> (firmness == OfferState.WITHDRAWN ? "Offer withdrawn" : "No longer in this drive") + day;
        };
    }

    /** By when a duty is due, and for an offer where or how it is accepted. */
    public static String due(Drive.Duty duty, Times times) {
        String by = times.deadline(duty.deadline(), duty.isDay());
        return duty.acceptsOffer()
                ? joined("\n", joined(" · ", "accept by " + by, duty.place()), quoted(duty.words()))
                : "respond by " + by;
    }

    private String offer() {
        Standing.Offer offer = own.standing().offer();
        return offer == null ? "" : joined(" · ", offer.role(), offer.pay(), offer.place());
    }

    /** A later notice that only names them may be the one that ends it, so its words are shown too. */
    private String quotation() {
        Student last = own.rows().get(own.standing().lastNoticeId());
        return last == null || last.outcome().good() ? "" : quoted(Objects.toString(last.evidence(), ""));
    }

    private String next() {
        Standing.State state = own.standing().state();
        boolean stillIn = state.compareTo(Standing.State.NOT_ON_LATER_LIST) < 0;
        Interruption interruption = stillIn && own.drive().halt() != null
                ? own.drive().halt()
                : own.standing().interruption();
        String coming = joined(
                "\n",
                own.next(now).map(next -> "Next: " + appointment(next)).orElse(""),
                own.duties().stream()
                        .filter(duty -> duty.deadline().isAfter(now))
                        .findFirst()
                        .map(duty -> "Next: " + due(duty, times))
                        .orElse(""));
        if (interruption != null) {
            return joined("\n", "⚠️ " + interruption.words(times), coming);
        }
        return coming.isEmpty() && (state == Standing.State.SHORTLISTED || state == Standing.State.NAMED)
                ? waiting()
                : coming;
    }

    private String waiting() {
        List<OwnDrive.Appointment> all = own.appointments();
        OwnDrive.Appointment last = all.isEmpty() ? null : all.get(all.size() - 1);
        LocalDate day = last == null ? null : last.round().day();
        boolean over = last == null
                || last.startsAt() != null
                || (day != null && day.isBefore(LocalDate.ofInstant(now, times.zone())));
        if (own.standing().state() == Standing.State.NAMED) {
            return last == null || over
                    ? ""
                    : day == null ? NoticeButton.cells(last.cells()) : "Next: " + appointment(last);
        }
        List<String> flow = own.drive().hiringFlow();
        String following = IntStream.range(1, flow.size())
                .filter(at -> flow.get(at - 1)
                        .equalsIgnoreCase(own.standing().listing().stage()))
                .mapToObj(at -> "\nThen: " + flow.get(at))
                .findFirst()
                .orElse("");
        return "Next: " + (last == null || over ? "the result" : appointment(last)) + following;
    }

    private String appointment(OwnDrive.Appointment appointment) {
        Round round = appointment.round();
        String when = appointment.startsAt() != null
                ? times.dayAndTime(appointment.startsAt())
                : round.day() == null ? null : times.day(round.day());
        return joined(
                " · ",
                when == null ? null : round.name(),
                Objects.requireNonNullElse(when, "no time announced yet"),
                round.venue(),
                NoticeButton.cells(appointment.cells()));
    }

    private static String quoted(String words) {
        return words.isEmpty() ? "" : "“" + Html.shorten(words, LONGEST_QUOTATION) + "”";
    }

    private static String joined(String between, @Nullable String... parts) {
        return Stream.of(parts).filter(part -> part != null && !part.isEmpty()).collect(Collectors.joining(between));
    }
}
