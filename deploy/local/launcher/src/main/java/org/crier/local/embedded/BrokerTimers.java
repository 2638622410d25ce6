package org.crier.local.embedded;

import com.yammer.metrics.core.Meter;
import com.yammer.metrics.core.Metric;
import com.yammer.metrics.core.MetricName;
import com.yammer.metrics.core.MetricsRegistryListener;
import com.yammer.metrics.core.Timer;
import java.util.regex.Pattern;
import org.apache.kafka.server.metrics.KafkaYammerMetrics;
import org.apache.kafka.server.util.ShutdownableThread;

/** Stops the broker's timers that serve nothing here and have no setting. They would be a third of its work when idle. */
final class BrokerTimers {

    /**
     * By thread name. Access lists, quotas, tiered storage, share groups and clients' metrics are off, and with one
     * replica neither a write nor a deletion waits for another.
     */
    private static final Pattern UNUSED = Pattern.compile(
            "ExpirationReaper-\\d+-(AlterAcls|Remote\\w+|ShareFetch|Produce|DeleteRecords)|.*ThrottledChannelReaper.*"
                    + "|(share-.*|persister-state-manager|client-metrics)-reaper");

    private BrokerTimers() {}

    /** Call this once the broker has started. */
    static void stopUnused() {
        KafkaYammerMetrics.defaultRegistry().addListener(new RateStopper());
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread instanceof ShutdownableThread timer
                    && UNUSED.matcher(timer.getName()).matches()) {
                timer.initiateShutdown();
            }
        }
    }

    /** Hundreds of meters would each work out moving averages that nobody reads. They still count. */
    private static final class RateStopper implements MetricsRegistryListener {

        @Override
        public void onMetricAdded(MetricName name, Metric metric) {
            if (metric instanceof Meter meter) {
                meter.stop();
            } else if (metric instanceof Timer timer) {
                timer.stop();
            }
        }

        @Override
        public void onMetricRemoved(MetricName name) {}
    }
}
