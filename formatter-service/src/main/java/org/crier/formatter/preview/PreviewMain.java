package org.crier.formatter.preview;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.archive.MemoryArchive;
import org.crier.formatter.files.NoticeFiles;
import org.crier.formatter.llm.CallOutcome;
import org.crier.formatter.llm.ModelReader;
import org.crier.formatter.llm.ModelSettings;
import org.crier.formatter.pipeline.NoticeDecision;
import org.crier.formatter.pipeline.NoticePipeline;
import org.crier.formatter.pipeline.SpecialMailHandler;
import org.crier.model.InvalidInput;
import org.crier.model.Json;
import org.crier.model.Times;
import org.crier.model.notice.Notice;
import org.crier.model.notice.RawNotice;
import org.crier.runtime.files.NoticeFile;
import org.crier.runtime.settings.Env;
import org.crier.runtime.settings.Installation;

/** {@code crier preview [--json] FILE}: the service's own pipeline, over memory, with nothing sent. */
public final class PreviewMain {
    private PreviewMain() {}

    public static void main(String[] args) {
        // Quarkus's logger is on the class path, and complains on standard error unless it is chosen.
        System.setProperty("java.util.logging.manager", "org.jboss.logmanager.LogManager");
        System.exit(run(
                List.of(args),
                Env.system(),
                new PrintStream(System.out, true, UTF_8),
                new PrintStream(System.err, true, UTF_8)));
    }

    /** @return the exit status */
    static int run(List<String> args, Env env, PrintStream out, PrintStream err) {
        List<String> files = args.stream().filter(arg -> !arg.equals("--json")).toList();
        if (files.size() != 1 || files.get(0).startsWith("--")) {
            err.println("Usage: crier preview [--json] FILE");
            return 2;
        }
        try {
            List<RawNotice> notices = NoticeFile.read(Path.of(files.get(0)));
            Times times = Installation.from(env).times();
            Clock clock = Clock.system(times.zone());
            Archive archive = new MemoryArchive();
            ModelSettings settings = ModelSettings.from(env);
            ModelReader model = new ModelReader(
                    settings,
                    settings::service,
                    archive,
                    outcome -> {
                        if (outcome != CallOutcome.OK) {
                            err.println("The rules read a notice. " + outcome.reason(settings) + ".");
                        }
                    },
                    times,
                    clock);
            NoticePipeline pipeline =
                    new NoticePipeline(archive, model, SpecialMailHandler.NONE, NoticeFiles.Source.NONE, times, clock);
            for (RawNotice raw : notices) {
                if (pipeline.needsModel(raw)) {
                    pipeline.askModel(raw);
                }
                NoticeDecision decision = pipeline.handle(raw);
                PreviewRow row =
                        PreviewRow.of(raw, archive.get(Notice.class, raw.key()).orElseThrow(), decision, times);
                out.println(args.contains("--json") ? Json.text(row) : row.forReading());
            }
            return 0;
        } catch (InvalidInput invalid) {
            err.println(invalid.reason());
            return 1;
        }
    }
}
