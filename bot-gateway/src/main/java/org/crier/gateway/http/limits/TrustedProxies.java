package org.crier.gateway.http.limits;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.crier.model.InvalidInput;
import org.crier.runtime.settings.Env;

/** The proxies whose {@code X-Forwarded-For} is believed. */
record TrustedProxies(List<AddressRange> trusted) {
    private static final String SETTING = "CRIER_TRUSTED_PROXIES";
    private static final Pattern WITH_PORT = Pattern.compile("^(?:\\[(.*)]|([\\d.]+)):\\d+$");

    /** One IPv6 subscriber has a whole /64 to choose addresses from. */
    private static final int SUBSCRIBER_BITS = 64;

    static TrustedProxies from(Env env) {
        return new TrustedProxies(env.list(SETTING).stream()
                .map(entry -> AddressRange.parse(entry)
                        .orElseThrow(() -> new InvalidInput(
                                SETTING + " must be addresses or ranges such as 10.0.0.0/8, separated by commas")))
                .toList());
    }

    /** Who is calling. Each proxy appends its caller, so the list is read from its end for as long as a proxy wrote it. */
    String client(String peer, List<String> forwardedFor) {
        Optional<AddressRange> client = AddressRange.parse(peer);
        String[] hops = String.join(",", forwardedFor).split(",");
        for (int hop = hops.length - 1; hop >= 0 && client.filter(this::trusts).isPresent(); hop--) {
            Optional<AddressRange> earlier =
                    AddressRange.parse(WITH_PORT.matcher(hops[hop].strip()).replaceFirst("$1$2"));
            if (earlier.isEmpty()) {
                break;
            }
            client = earlier;
        }
        return client.map(address -> address.widened(SUBSCRIBER_BITS).toString())
                .orElse(peer);
    }

    private boolean trusts(AddressRange address) {
        return trusted.stream().anyMatch(range -> range.includes(address));
    }
}
