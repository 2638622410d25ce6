package org.crier.gateway.http.api;

import jakarta.inject.Provider;
import jakarta.ws.rs.container.ResourceInfo;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Closes the statistics, like the rest, where the installation is by invitation. */
public class StatisticsGuard {
    /** Filters are made before there is a database, which a {@link ApiCaller} needs. */
    private final Provider<ApiCaller> caller;

    StatisticsGuard(Provider<ApiCaller> caller) {
        this.caller = caller;
    }

    @ServerRequestFilter
    public void guard(ResourceInfo resource) {
        if (StatsResource.class.equals(resource.getResourceClass())) {
            caller.get().requireReader();
        }
    }
}
