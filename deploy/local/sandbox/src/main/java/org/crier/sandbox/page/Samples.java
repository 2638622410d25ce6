package org.crier.sandbox.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crier.model.InvalidInput;
import org.crier.model.Json;
import org.crier.model.notice.RawNotice;
import org.jspecify.annotations.Nullable;

/** Invented notices in the portal's templates, dated from now. Each round through them is about another company. */
final class Samples {
    record Sample(
            String label,
            String title,
            String content,
            @Nullable String category) {}

    private static final List<Sample> SAMPLES = List.of(Json.read(resource("samples.json"), Sample[].class));
    private static final List<String> COMPANIES =
            List.of("Halcyon Grid", "Tessellate Labs", "Marigold Systems", "Quillfeather", "Brightmoor Analytics");
    private static final List<String> FIRST_NAMES =
            List.of("Anaya", "Dev", "Meher", "Rohan", "Tara", "Vihaan", "Zoya", "Nikhil");
    private static final List<String> LAST_NAMES = List.of("Bhatt", "Chandra", "Dutta", "Gill", "Iyer", "Joshi");
    private static final DateTimeFormatter PORTAL_TIME =
            DateTimeFormatter.ofPattern("MMMM, dd, hh:mm a", Locale.ENGLISH);
    private static final Pattern HOURS_AHEAD = Pattern.compile("\\{\\+(\\d+)h}");

    private final Clock clock;
    private final int[] posted = new int[SAMPLES.size()];

    Samples(Clock clock) {
        this.clock = clock;
    }

    List<String> labels() {
        return SAMPLES.stream().map(Sample::label).toList();
    }

    synchronized RawNotice next(int index) {
        InvalidInput.unless(index >= 0 && index < SAMPLES.size(), "There is no such sample");
        Sample sample = SAMPLES.get(index);
        String company = COMPANIES.get(posted[index]++ % COMPANIES.size());
        return new RawNotice(
                UUID.randomUUID().toString(),
                "sandbox",
                fill(sample.title(), company),
                fill(sample.content(), company),
                "Placement Office",
                clock.instant(),
                null,
                sample.category(),
                false);
    }

    private String fill(String template, String company) {
        ZonedDateTime hour = clock.instant().atZone(ZoneId.of("Asia/Kolkata")).truncatedTo(ChronoUnit.HOURS);
        return HOURS_AHEAD
                .matcher(template.replace("{company}", company).replace("{students}", students()))
                .replaceAll(ahead -> PORTAL_TIME.format(hour.plusHours(Long.parseLong(ahead.group(1)))));
    }

    private static String students() {
        return IntStream.range(0, FIRST_NAMES.size() * LAST_NAMES.size())
                .mapToObj(n -> "<li>%s %s (%d)</li>"
                        .formatted(
                                FIRST_NAMES.get(n % FIRST_NAMES.size()),
                                LAST_NAMES.get(n / FIRST_NAMES.size()),
                                22104100 + n))
                .collect(Collectors.joining("", "<li>Ira Menon (22104017)</li>", ""));
    }

    static byte[] resource(String name) {
        try (InputStream in = Samples.class.getResourceAsStream("/sandbox/" + name)) {
            return Objects.requireNonNull(in, name).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
