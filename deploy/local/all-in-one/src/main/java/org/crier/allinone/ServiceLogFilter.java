package org.crier.allinone;

import io.quarkus.logging.LoggingFilter;
import java.util.logging.Filter;
import java.util.logging.LogRecord;
import org.crier.kit.logs.CallingService;
import org.crier.kit.logs.SecretFilter;
import org.crier.runtime.settings.Service;
import org.jboss.logmanager.ExtLogRecord;

/** Names the service on each log line. A handler has one filter, so this one also has the secrets taken out. */
@LoggingFilter(name = "with-service")
public final class ServiceLogFilter implements Filter {
    private final SecretFilter secrets = new SecretFilter();

    @Override
    public boolean isLoggable(LogRecord record) {
        if (record instanceof ExtLogRecord line) {
            line.putMdc("service", CallingService.find().map(Service::shortName).orElse("services"));
        }
        return secrets.isLoggable(record);
    }
}
