package org.crier.ingest.mail;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuthenticationResultsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | mx.google.com; spf=pass smtp.mailfrom=x; DMARC=pass (p=NONE; sp=NONE) header.from=lakeside.example
            true  | mx.google.com; dkim=pass header.i=@lakeside.example header.s=a
            true  | mx.google.com 1; dkim=fail header.d=x.example; dkim=pass header.d=lakeside.example
            false | mx.google.com; dkim=pass header.i=@lakeside.example; dmarc=fail header.from=lakeside.example
            false | mx.google.com; dmarc=pass header.from=lakeside.example.other.example
            false | mx.google.com; dkim=pass header.i=@notlakeside.example
            false | mx.google.com; spf=pass smtp.mailfrom=tp@lakeside.example
            false | mx.google.com; spf=pass (a (b); dmarc=pass header.from=lakeside.example ) smtp.mailfrom=x
            false | mx.google.com; spf=pass smtp.mailfrom="x\\"; dmarc=pass header.from=lakeside.example "@other.example
            false | mx.google.com.other.example; dmarc=pass header.from=lakeside.example
            false | ''
            """)
    void onlyTheProvidersOwnWordForTheSendersDomainCounts(boolean genuine, String header) {
        assertThat(AuthenticationResults.vouchesFor(header, "mx.google.com", "tp@lakeside.example"))
                .isEqualTo(genuine);
    }
}
