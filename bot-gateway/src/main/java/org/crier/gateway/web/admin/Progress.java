package org.crier.gateway.web.admin;

import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import org.crier.gateway.api.Broadcasts;
import org.crier.gateway.web.parts.Address;
import org.crier.gateway.web.parts.Bar;
import org.crier.gateway.web.parts.Dates;
import org.crier.gateway.web.parts.FactList;
import org.crier.gateway.web.parts.Tag;
import org.crier.model.delivery.DeliveryReport;
import org.jspecify.annotations.Nullable;

/**
 * How far a message has got, over both channels.
 *
 * @param sentPercent where the bar's first part ends; the failed follow it
 */
public record Progress(
        String href,
        String title,
        String when,
        Tag state,
        String summary,
        long sentPercent,
        long failedPercent,
        boolean running) {

    static Progress of(DeliveryReport report, Dates dates) {
        int total = sum(report, DeliveryReport.Tally::total);
        int sent = sum(report, DeliveryReport.Tally::sent);
        int failed = sum(report, DeliveryReport.Tally::failed);
        int held = sum(report, DeliveryReport.Tally::held);
        boolean running = !Broadcasts.atRest(report);
        String summary = FactList.line(
                String.format(Locale.ENGLISH, "%,d of %,d sent", sent, total),
                count(sum(report, DeliveryReport.Tally::pending) - held, "to go"),
                count(held, "held"),
                count(failed, "failed"),
                count(sum(report, DeliveryReport.Tally::skipped), "skipped"),
                count(sum(report, DeliveryReport.Tally::recalled), "recalled"));
        long failedPercent = Bar.share(failed, total);
        return new Progress(
                "/admin/reports/" + Address.segment(report.messageId()),
                report.title(),
                dates.ago(report.startedAt()),
                state(report.recalled(), running, failed, held),
                summary,
                Math.min(Bar.share(sent, total), 100 - failedPercent),
                failedPercent,
                running);
    }

    static int sum(DeliveryReport report, ToIntFunction<DeliveryReport.Tally> part) {
        return report.tallies().stream().mapToInt(part).sum();
    }

    /** The seconds between two looks at a page that shows these. */
    static int pause(List<Progress> shown) {
        return shown.stream().anyMatch(Progress::running) ? 1 : 5;
    }

    private static Tag state(boolean recalled, boolean running, int failed, int held) {
        if (recalled) {
            return new Tag("Recalled", Tag.Tone.PLAIN);
        }
        if (running) {
            return new Tag("Sending", Tag.Tone.INFO);
        }
        if (failed > 0) {
            return new Tag(failed + " failed", Tag.Tone.BAD);
        }
        return held > 0 ? new Tag("Some held", Tag.Tone.WARN) : new Tag("Done", Tag.Tone.GOOD);
    }

    private static @Nullable String count(int number, String what) {
        return number <= 0 ? null : String.format(Locale.ENGLISH, "%,d %s", number, what);
    }
}
