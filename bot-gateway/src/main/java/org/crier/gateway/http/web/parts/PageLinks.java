package org.crier.gateway.http.web.parts;

import org.crier.gateway.http.api.Paged;
import org.jspecify.annotations.Nullable;

/** The links under a long list. */
public record PageLinks(
        int number,
        int pages,
        @Nullable String previous,
        @Nullable String next) {
    public static PageLinks of(Paged<?> list, PageAddress address) {
        int number = list.page();
        return new PageLinks(
                number,
                list.pages(),
                number > 1
                        ? address.with("page", Math.max(1, Math.min(number - 1, list.pages())))
                                .href()
                        : null,
                number < list.pages() ? address.with("page", number + 1).href() : null);
    }
}
