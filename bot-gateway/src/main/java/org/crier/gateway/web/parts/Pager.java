package org.crier.gateway.web.parts;

import org.crier.gateway.api.Paged;
import org.jspecify.annotations.Nullable;

/** The links under a long list. */
public record Pager(
        int number,
        int pages,
        @Nullable String previous,
        @Nullable String next) {
    public static Pager of(Paged<?> list, Address address) {
        int number = list.page();
        return new Pager(
                number,
                list.pages(),
                number > 1
                        ? address.with("page", Math.max(1, Math.min(number - 1, list.pages())))
                                .href()
                        : null,
                number < list.pages() ? address.with("page", number + 1).href() : null);
    }
}
