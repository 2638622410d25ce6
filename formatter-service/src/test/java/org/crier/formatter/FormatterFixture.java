package org.crier.formatter;

import static org.crier.testing.quarkus.ServiceTestBeans.bean;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.archive.MemoryArchive;
import org.crier.formatter.files.NoticeFiles;
import org.crier.formatter.llm.CallOutcome;
import org.crier.formatter.llm.ModelReader;
import org.crier.formatter.llm.ModelSettings;
import org.crier.formatter.pipeline.NoticeDecision;
import org.crier.formatter.pipeline.NoticePipeline;
import org.crier.formatter.pipeline.SpecialMailHandler;
import org.crier.formatter.reading.NoticeOrigin;
import org.crier.formatter.reading.NoticeReader;
import org.crier.formatter.reading.NoticeReading;
import org.crier.model.Times;
import org.crier.model.message.FormattedNotice;
import org.crier.model.notice.Notice;
import org.crier.model.notice.RawNotice;
import org.crier.runtime.settings.Env;
import org.crier.testing.TestClock;
import org.crier.testing.TestDatabase;

/** The formatter without Kafka: notices go in an hour apart, and decisions come out. */
public final class FormatterFixture {
    public static final Times TIMES = new Times(ZoneId.of("Asia/Kolkata"));

    public final TestClock clock = new TestClock("2026-09-07T04:30:00Z");
    public final List<CallOutcome> calls = new ArrayList<>();

    public final Archive archive;
    private final NoticePipeline pipeline;
    private int posted;

    public FormatterFixture() {
        this(new MemoryArchive(), Map.of());
    }

    public FormatterFixture(Archive archive, Map<String, String> settings) {
        this.archive = archive;
        ModelSettings model = ModelSettings.from(new Env(settings));
        pipeline = new NoticePipeline(
                archive,
                new ModelReader(model, model::service, archive, calls::add, TIMES, clock),
                SpecialMailHandler.NONE,
                NoticeFiles.Source.NONE,
                TIMES,
                clock);
    }

    public static NoticeReading read(String title, String content) {
        RawNotice raw = new FormatterFixture().raw("n", title, content);
        return new NoticeReader(TIMES).read(raw, NoticeOrigin.of(raw, Instant.EPOCH));
    }

    /** A local time such as {@code 2026-09-08T17:00}. */
    public static Instant at(String local) {
        return LocalDateTime.parse(local).atZone(TIMES.zone()).toInstant();
    }

    public RawNotice raw(String id, String title, String content) {
        return new RawNotice(id, "portal", title, content, "Career Desk", clock.instant(), null, null, false);
    }

    public NoticeDecision handle(RawNotice raw) {
        if (pipeline.needsModel(raw)) {
            pipeline.askModel(raw);
        }
        return pipeline.handle(raw);
    }

    public FormattedNotice post(String title, String content) {
        return post("n" + ++posted, title, content);
    }

    /** @return null if nothing is sent */
    public FormattedNotice post(String id, String title, String content) {
        FormattedNotice message = handle(raw(id, title, content)).message();
        clock.advance(Duration.ofHours(1));
        return message;
    }

    public Notice stored(FormattedNotice message) {
        return archive.get(Notice.class, message.about().noticeId()).orElseThrow();
    }

    /** The service's own archive, empty. It needs {@code @QuarkusTest}. */
    public static Archive storedArchive() {
        TestDatabase.ofService();
        return bean(Archive.class);
    }
}
