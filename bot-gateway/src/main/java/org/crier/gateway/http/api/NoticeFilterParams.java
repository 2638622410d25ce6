package org.crier.gateway.http.api;

import jakarta.ws.rs.QueryParam;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.gateway.college.notices.NoticeQuery;
import org.crier.model.InvalidInput;
import org.crier.model.notice.Category;
import org.jspecify.annotations.Nullable;

/** A {@link NoticeQuery} as query parameters, the same for the API and the feed. */
public class NoticeFilterParams {
    @QueryParam("q")
    @Nullable
    String words;

    @QueryParam("category")
    @Nullable
    String category;

    @QueryParam("company")
    @Nullable
    String company;

    public NoticeQuery query() {
        Optional<Category> named = Category.named(category);
        InvalidInput.unless(
                category == null || category.isBlank() || named.isPresent(),
                Stream.of(Category.values())
                        .map(Category::wireName)
                        .collect(Collectors.joining(", ", "category must be one of ", "")));
        return new NoticeQuery(Objects.toString(words, ""), named.orElse(null), company);
    }
}
