package org.crier.gateway.http.api;

import jakarta.ws.rs.QueryParam;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.crier.gateway.college.statistics.StatsFilter;
import org.crier.model.InvalidInput;
import org.jspecify.annotations.Nullable;

/** A {@link StatsFilter} as query parameters. Those that take a list are repeated. */
public class StatsFilterParams {
    @QueryParam("batch")
    @Nullable
    String batch;

    @QueryParam("branch")
    Set<String> branches = Set.of();

    @QueryParam("company")
    Set<String> companies = Set.of();

    @QueryParam("role")
    Set<String> roles = Set.of();

    @QueryParam("location")
    Set<String> locations = Set.of();

    @QueryParam("min_package")
    @Nullable
    String minPackage;

    @QueryParam("max_package")
    @Nullable
    String maxPackage;

    @QueryParam("search")
    @Nullable
    String search;

    public StatsFilter filter() {
        InvalidInput.unless(batch == null || batch.matches("(\\d{4})?"), "batch must be a year such as 2026");
        return new StatsFilter(
                batch == null || batch.isEmpty() ? null : Integer.valueOf(batch),
                given(branches),
                given(companies),
                given(roles),
                given(locations),
                lakhs(minPackage, "min_package"),
                lakhs(maxPackage, "max_package"),
                Objects.toString(search, ""));
    }

    /** A form sends an empty value for a field that was left alone. */
    private static Set<String> given(Set<String> values) {
        return values.stream().filter(value -> !value.isBlank()).collect(Collectors.toSet());
    }

    private static @Nullable Double lakhs(@Nullable String value, String name) {
        if (value == null || value.isBlank()) {
            return null;
        }
        InvalidInput.unless(
                value.strip().matches("\\d{1,6}(\\.\\d{1,6})?"),
                name + " must be a number of lakhs a year, such as 7.5");
        return Double.valueOf(value);
    }
}
