package org.crier.gateway.api;

import jakarta.inject.Provider;
import jakarta.ws.rs.container.ResourceInfo;
import org.crier.gateway.stats.StatsResource;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Closes the statistics, like the rest, where the installation is by invitation. */
public class StatisticsGuard {
    /** Filters are made before there is a database, which a {@link Caller} needs. */
    private final Provider<Caller> caller;

    StatisticsGuard(Provider<Caller> caller) {
        this.caller = caller;
    }

    @ServerRequestFilter
    public void guard(ResourceInfo resource) {
        if (StatsResource.class.equals(resource.getResourceClass())) {
            caller.get().requireReader();
        }
    }
}
