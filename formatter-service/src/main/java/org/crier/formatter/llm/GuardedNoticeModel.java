package org.crier.formatter.llm;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.temporal.ChronoUnit;
import org.crier.runtime.settings.Env;
import org.eclipse.microprofile.faulttolerance.CircuitBreaker;
import org.eclipse.microprofile.faulttolerance.Timeout;

/** Ends a call that takes too long, and leaves a failing model alone for a minute. Nothing is retried, since a notice is waiting. */
@ApplicationScoped
@Timeout(unit = ChronoUnit.SECONDS, value = 60)
@CircuitBreaker(requestVolumeThreshold = 5, failureRatio = 1, delay = 1, delayUnit = ChronoUnit.MINUTES)
class GuardedNoticeModel implements NoticeModel {
    private final NoticeModel service;

    GuardedNoticeModel(Env env) {
        this.service = ModelSettings.from(env).service();
    }

    @Override
    public NoticeClaims read(String outline) {
        return service.read(outline);
    }

    @Override
    public NoticeClaims.Groups readGroups(String outline) {
        return service.readGroups(outline);
    }
}
