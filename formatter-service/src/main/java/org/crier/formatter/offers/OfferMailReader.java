package org.crier.formatter.offers;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.formatter.dates.DateMention;
import org.crier.formatter.dates.DateMentionFinder;
import org.crier.formatter.markup.HtmlReader;
import org.crier.formatter.outcomes.PlainNewsReader;
import org.crier.formatter.reading.NoticeReading;
import org.crier.kit.text.NoticeLine;
import org.crier.model.Companies;
import org.crier.model.notice.Category;
import org.crier.model.notice.Detail;
import org.crier.model.notice.Facts;
import org.crier.model.notice.OfferState;
import org.crier.model.notice.RawNotice;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentOutcome;
import org.crier.model.placement.Offer;
import org.crier.model.placement.Pay;
import org.crier.telegram.text.Html;
import org.jspecify.annotations.Nullable;

/** Reads the final offers in a mail by rule. What was read of the notice before, perhaps by the model, fills the gaps. */
public final class OfferMailReader {
    private static final int LONGEST_NAME = 120;
    private static final Pattern LOCATION =
            Pattern.compile("(?im)^\\W*(?:job |work |posting |joining )?locations? *[:–-] *(.{2,200})");
    private static final Pattern JOINING =
            Pattern.compile("(?i)\\b(?:joining(?! bonus)|doj|join(?: \\w+)? (?:on|from)).{0,60}");

    private final NoticeReading reading;
    private final String title;
    private final Facts facts;
    private final ZonedDateTime sent;
    private final OfferMailLayout layout;
    private final OfferMailRoles roles;

    private OfferMailReader(NoticeReading reading, ZoneId zone, OfferMailLayout layout) {
        this.reading = reading;
        this.title = reading.origin().title();
        this.facts = reading.facts();
        this.sent = reading.origin().written().atZone(zone);
        this.layout = layout;
        this.roles = new OfferMailRoles(layout);
    }

    /** @return the offers of each company that it names; none if it is no announcement of final offers */
    static List<Offer> read(RawNotice raw, NoticeReading reading, ZoneId zone) {
        return read(() -> HtmlReader.read(raw.content()), reading, zone);
    }

    /**
     * Where a mail offers several roles under headings, each student's role and pay are written into their own row. The
     * headings are lost once the list is taken out of the text.
     */
    public static NoticeReading withOwnTerms(RawNotice raw, NoticeReading reading, ZoneId zone) {
        return reading.freeText()
                ? withOwnTerms(reading, read(raw, reading, zone).stream().flatMap(offer -> offer.students().stream()))
                : reading;
    }

    /** @param made the offers that were read from this mail */
    public static NoticeReading withOwnTerms(NoticeReading reading, Stream<Offer.Placed> made) {
        Map<String, Offer.Placed> offers =
                made.collect(Collectors.toMap(Offer.Placed::key, placed -> placed, (first, again) -> first));
        if (offers.values().stream().map(Offer.Placed::role).distinct().count() < 2) {
            return reading;
        }
        return reading.withStudents(reading.students().stream()
                .map(student -> {
                    List<Detail> cells = new ArrayList<>(student.columns());
                    Optional<Offer.Placed> own = Optional.ofNullable(offers.get(student.key()));
                    own.map(Offer.Placed::role)
                            .filter(role -> OfferCells.role(student).isEmpty())
                            .ifPresent(role -> cells.add(new Detail("Role", role)));
                    own.map(Offer.Placed::lpa)
                            .filter(lpa -> OfferCells.lpa(student).isEmpty())
                            .ifPresent(lpa -> cells.add(new Detail("Pay", Pay.lpa(lpa))));
                    return student.withColumns(cells);
                })
                .toList());
    }

    /** @param lines the mail's, with or without its list */
    static List<Offer> read(Supplier<List<NoticeLine>> lines, NoticeReading reading, ZoneId zone) {
        // Without a list, "has been offered" is as likely to come from a job posting or a report.
        boolean announces = reading.students().isEmpty()
                ? reading.category() == Category.PLACEMENT_OFFER
                        && PlainNewsReader.announcesOffers(
                                reading.wording().lines().toList(),
                                reading.facts().company())
                : reading.students().stream().anyMatch(student -> student.outcome() == StudentOutcome.SELECTED);
        return announces
                ? new OfferMailReader(
                                reading,
                                zone,
                                OfferMailLayout.of(reading.origin().title(), lines.get(), reading.students()))
                        .offers()
                : List.of();
    }

    /** The company of a student's own row, else the notice's; empty where neither is known. */
    static String companyOf(Student student, Facts facts) {
        return OfferCells.company(student).orElse(Objects.toString(facts.company(), ""));
    }

    private List<Offer> offers() {
        Map<String, List<OfferMailLayout.Row>> byCompany = layout.rows().stream()
                .filter(row -> row.student().outcome() == StudentOutcome.SELECTED)
                .collect(Collectors.groupingBy(
                        row -> companyOf(row.student(), facts), LinkedHashMap::new, Collectors.toList()));
        if (layout.rows().isEmpty()) {
            byCompany.put(Objects.toString(facts.company(), ""), List.of());
        }
        return byCompany.entrySet().stream()
                .filter(group -> !Companies.key(group.getKey()).isEmpty())
                .map(group -> offer(group.getKey(), group.getValue()))
                .toList();
    }

    private Offer offer(String company, List<OfferMailLayout.Row> rows) {
        Double stated = PayReader.lpa(layout.text())
                .or(() -> PayReader.lpa(title))
                .or(() -> Optional.ofNullable(facts.pay()).flatMap(PayReader::lpa))
                .orElse(null);
        List<Offer.Position> positions = positions();
        if (positions.isEmpty()
                && rows.stream().noneMatch(row -> OfferCells.role(row.student()).isPresent())) {
            Optional.ofNullable(facts.role())
                    .or(() -> OfferRoleFinder.in(title).stream()
                            .map(OfferRoleFinder.Mention::role)
                            .findFirst())
                    .ifPresent(role -> positions.add(OfferMailRoles.position(brief(role), layout.text())));
        }
        Double shared = positions.size() <= 1 ? stated : null;
        positions.replaceAll(
                position -> position.lpa() == null ? new Offer.Position(position.role(), shared, null) : position);
        List<Offer.Position> inProse = List.copyOf(positions);
        List<Offer.Placed> students =
                rows.stream().map(row -> student(row, inProse, shared)).toList();
        students.stream()
                .filter(student -> student.role() != null
                        && position(inProse, student.role()).isEmpty())
                .collect(Collectors.groupingBy(
                        student -> String.valueOf(student.role()), LinkedHashMap::new, Collectors.toList()))
                .forEach((role, group) -> positions.add(new Offer.Position(
                        role,
                        group.stream()
                                .map(Offer.Placed::lpa)
                                .filter(Objects::nonNull)
                                .min(Double::compare)
                                .orElse(null),
                        null)));
        return OfferService.offer(
                brief(company), positions, students, locations(), joiningDate(), sent.toInstant(), sent.toInstant());
    }

    /** The model's roles where it found more than the rules; else the rules', with the model's pay for any that has none. */
    private List<Offer.Position> positions() {
        List<Offer.Position> model = reading.terms().roles();
        List<Offer.Position> rules = roles.positions();
        return new ArrayList<>(
                model.size() > rules.size()
                        ? model
                        : rules.stream()
                                .map(own -> own.lpa() == null
                                        ? position(model, own.role()).orElse(own)
                                        : own)
                                .toList());
    }

    private Offer.Placed student(OfferMailLayout.Row row, List<Offer.Position> positions, @Nullable Double shared) {
        String role = OfferCells.first(
                        row.student(),
                        cell -> OfferRoleFinder.isRole(cell)
                                || position(positions, cell.value()).isPresent())
                .or(() -> positions.size() == 1 ? Optional.of(positions.get(0).role()) : roles.above(row))
                .map(OfferMailReader::brief)
                .orElse(null);
        Double lpa = PayReader.inCells(row.student().columns())
                .or(() -> position(positions, role).map(Offer.Position::lpa))
                .orElse(shared);
        String enrollment = row.student().enrollment();
        return new Offer.Placed(
                brief(row.student().name()),
                enrollment == null ? null : brief(enrollment).toUpperCase(Locale.ROOT),
                role,
                lpa,
                sent.toInstant(),
                facts.offer() == OfferState.PENDING,
                OfferCells.place(row.student()).map(OfferMailReader::places).orElse(List.of()));
    }

    private List<String> locations() {
        String stated = LOCATION.matcher(layout.text())
                .results()
                .map(found -> found.group(1))
                .findFirst()
                .orElseGet(() -> reading.terms().locations().isEmpty()
                        ? Objects.toString(facts.location(), "")
                        : String.join(",", reading.terms().locations()));
        return places(stated);
    }

    private static List<String> places(String stated) {
        return Arrays.stream(stated.split("[,/;|]| (?:and|or|&) ", -1))
                .map(place -> brief(place.replaceFirst("\\.\\s*$", "")))
                .filter(place -> !place.isEmpty())
                .toList();
    }

    private @Nullable String joiningDate() {
        return JOINING.matcher(layout.text())
                .results()
                .flatMap(found -> new DateMentionFinder(sent).in(found.group()).stream())
                .map(DateMention::day)
                .filter(Objects::nonNull)
                .map(LocalDate::toString)
                .findFirst()
                .orElse(reading.terms().joiningDate());
    }

    private static Optional<Offer.Position> position(List<Offer.Position> positions, @Nullable String role) {
        return positions.stream()
                .filter(position -> position.role().equalsIgnoreCase(role))
                .findFirst();
    }

    private static String brief(String name) {
        return Html.shorten(name.strip(), LONGEST_NAME);
    }
}
