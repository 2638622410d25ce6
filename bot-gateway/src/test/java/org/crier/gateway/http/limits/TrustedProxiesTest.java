package org.crier.gateway.http.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crier.runtime.settings.Env;
import org.junit.jupiter.api.Test;

class TrustedProxiesTest {
    private final TrustedProxies proxies =
            TrustedProxies.from(new Env(Map.of("CRIER_TRUSTED_PROXIES", "10.0.0.0/8, ::1")));

    @Test
    void aHeaderFromAnybodyElseIsIgnored() {
        assertThat(proxies.client("198.51.100.1", List.of("203.0.113.9"))).isEqualTo(direct("198.51.100.1"));
        assertThat(TrustedProxies.from(new Env(Map.of())).client("10.0.0.1", List.of("203.0.113.9")))
                .isEqualTo(direct("10.0.0.1"));
    }

    @Test
    void theClientIsTheLastHopThatIsNoProxy() {
        assertThat(proxies.client("10.1.2.3", List.of("192.0.2.1, 203.0.113.9:4711", "10.9.9.9")))
                .isEqualTo(direct("203.0.113.9"));
        assertThat(proxies.client("0:0:0:0:0:0:0:1", List.of("[2001:db8::5]:443")))
                .isEqualTo(direct("2001:db8::5"));
        assertThat(proxies.client("::ffff:10.0.0.1", List.of("203.0.113.9"))).isEqualTo(direct("203.0.113.9"));
    }

    @Test
    void aHopThatIsNoAddressCountsAgainstTheProxy() {
        assertThat(proxies.client("10.0.0.1", List.of("203.0.113.9, unknown"))).isEqualTo(direct("10.0.0.1"));
    }

    @Test
    void oneIpv6SubscriberIsOneCaller() {
        assertThat(direct("2001:db8::1")).isEqualTo(direct("2001:db8::2")).isNotEqualTo(direct("2001:db8:0:1::1"));
        assertThat(direct("192.0.2.1")).isNotEqualTo(direct("192.0.2.2"));
    }

    @Test
    void aBadSettingIsNamed() {
        assertThatThrownBy(() -> TrustedProxies.from(new Env(Map.of("CRIER_TRUSTED_PROXIES", "10.0.0.0/40"))))
                .hasMessageContaining("CRIER_TRUSTED_PROXIES");
    }

    @Property(tries = 200, seed = "7")
    void noHeaderChangesWhatTheProxyAppended(@ForAll String sentByClient) {
        assertThat(proxies.client("10.0.0.1", List.of(sentByClient + ", 203.0.113.9")))
                .isEqualTo(direct("203.0.113.9"));
    }

    private String direct(String peer) {
        return proxies.client(peer, List.of());
    }
}
