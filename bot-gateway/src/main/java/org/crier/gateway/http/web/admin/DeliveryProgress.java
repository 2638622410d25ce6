package org.crier.gateway.http.web.admin;

import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import org.crier.gateway.http.api.ReportEndpointService;
import org.crier.gateway.http.web.parts.ChartBar;
import org.crier.gateway.http.web.parts.DateLabels;
import org.crier.gateway.http.web.parts.FactList;
import org.crier.gateway.http.web.parts.PageAddress;
import org.crier.gateway.http.web.parts.Tag;
import org.crier.model.delivery.DeliveryReport;
import org.jspecify.annotations.Nullable;

/**
 * How far a message has got, over both channels.
 *
 * @param sentPercent where the bar's first part ends; the failed follow it
 */
public record DeliveryProgress(
        String href,
        String title,
        String when,
        Tag state,
        String summary,
        long sentPercent,
        long failedPercent,
        boolean running) {

    static DeliveryProgress of(DeliveryReport report, DateLabels dates) {
        int total = sum(report, DeliveryReport.Tally::total);
        int sent = sum(report, DeliveryReport.Tally::sent);
        int failed = sum(report, DeliveryReport.Tally::failed);
        int held = sum(report, DeliveryReport.Tally::held);
        boolean running = !ReportEndpointService.atRest(report);
        String summary = FactList.line(
                String.format(Locale.ENGLISH, "%,d of %,d sent", sent, total),
                count(sum(report, DeliveryReport.Tally::pending) - held, "to go"),
                count(held, "held"),
                count(failed, "failed"),
                count(sum(report, DeliveryReport.Tally::skipped), "skipped"),
                count(sum(report, DeliveryReport.Tally::recalled), "recalled"));
        long failedPercent = ChartBar.share(failed, total);
        return new DeliveryProgress(
                "/admin/reports/" + PageAddress.segment(report.messageId()),
                report.title(),
                dates.ago(report.startedAt()),
                state(report.recalled(), running, failed, held),
                summary,
                Math.min(ChartBar.share(sent, total), 100 - failedPercent),
                failedPercent,
                running);
    }

    static int sum(DeliveryReport report, ToIntFunction<DeliveryReport.Tally> part) {
        return report.tallies().stream().mapToInt(part).sum();
    }

    /** The seconds between two looks at a page that shows these. */
    static int pause(List<DeliveryProgress> shown) {
        return shown.stream().anyMatch(DeliveryProgress::running) ? 1 : 5;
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
