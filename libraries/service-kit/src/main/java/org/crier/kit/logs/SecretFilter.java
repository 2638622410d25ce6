package org.crier.kit.logs;

import io.quarkus.logging.LoggingFilter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.logging.Filter;
import java.util.logging.LogRecord;
import org.crier.runtime.logs.Redactor;
import org.crier.runtime.settings.Env;
import org.jboss.logmanager.ExtLogRecord;

/** Rewrites every log record so that neither its message nor its exception shows a secret. */
@LoggingFilter(name = "without-secrets")
public final class SecretFilter implements Filter {
    private static final int DEEPEST_CAUSE = 20;

    private final Redactor redactor;

    public SecretFilter() {
        this(new Redactor(Env.system()));
    }

    SecretFilter(Redactor redactor) {
        this.redactor = redactor;
    }

    @Override
    public boolean isLoggable(LogRecord record) {
        if (record instanceof ExtLogRecord line) {
            line.setMessage(
                    redactor.clean(String.valueOf(new MessageOnly().formatMessage(line))),
                    ExtLogRecord.FormatStyle.NO_FORMAT);
            line.setParameters(null);
            if (line.getThrown() != null && showsSecret(line.getThrown())) {
                line.setThrown(cleaned(line.getThrown(), DEEPEST_CAUSE));
            }
        }
        return true;
    }

    private boolean showsSecret(Throwable thrown) {
        StringWriter trace = new StringWriter();
        thrown.printStackTrace(new PrintWriter(trace));
        return !redactor.clean(trace.toString()).equals(trace.toString());
    }

    private Throwable cleaned(Throwable thrown, int depth) {
        Throwable cause = thrown.getCause();
        Throwable copy = new Throwable(
                redactor.clean(thrown.toString()), cause == null || depth == 0 ? null : cleaned(cause, depth - 1));
        copy.setStackTrace(thrown.getStackTrace());
        return copy;
    }

    private static final class MessageOnly extends org.jboss.logmanager.ExtFormatter {
        @Override
        public String format(ExtLogRecord record) {
            return formatMessage(record);
        }
    }
}
