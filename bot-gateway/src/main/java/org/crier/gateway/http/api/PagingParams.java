package org.crier.gateway.http.api;

import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.crier.gateway.bot.screens.Page;
import org.crier.model.InvalidInput;
import org.jspecify.annotations.Nullable;

/** The query parameters that choose a page. They are read as text, so that a bad one is a 400 that names it. */
public class PagingParams {
    private static final int USUAL_SIZE = 20;
    private static final int LAST_PAGE = 100_000;

    @QueryParam("page")
    @Nullable
    String page;

    @QueryParam("size")
    @Nullable
    String size;

    public int page() {
        return number(page, "page", 1, LAST_PAGE);
    }

    public int size() {
        return number(size, "size", USUAL_SIZE, Page.LARGEST);
    }

    public int offset() {
        return (page() - 1) * size();
    }

    /** @param items those of this page */
    public <T> Paged<T> of(List<T> items, long total) {
        return new Paged<>(
                offset() < total ? items : List.of(), page(), size(), total, (int) ((total + size() - 1) / size()));
    }

    public <T> Paged<T> cut(List<T> all) {
        return of(all.stream().skip(offset()).limit(size()).toList(), all.size());
    }

    private static int number(@Nullable String text, String name, int fallback, int most) {
        if (text == null || text.isEmpty()) {
            return fallback;
        }
        InvalidInput.unless(
                text.matches("0*[1-9]\\d{0,8}") && Integer.parseInt(text) <= most,
                name + " must be a whole number from 1 to " + most);
        return Integer.parseInt(text);
    }
}
