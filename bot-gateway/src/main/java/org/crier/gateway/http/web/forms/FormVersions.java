package org.crier.gateway.http.web.forms;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crier.model.Ids;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a form from silently undoing what was changed after its page was opened.
 *
 * <p>A form carries a version: a name for that one showing of the page, and a digest of each stored field as it was then. The
 * page reads what is stored, asks for a {@link #conflict}, and writes only on the condition that what it read is still stored.
 */
@Singleton
public class FormVersions {
    private static final Pattern VERSION = Pattern.compile("([0-9a-f]{20})?:([0-9a-f.]{0,2000})");

    /**
     * The digests of what each page last saved, so that somebody who goes back to it does not conflict with themselves. Where
     * this has been forgotten, they are only asked to confirm.
     */
    private final Cache<String, String> savedByPage = Caffeine.newBuilder()
            .maximumSize(2000)
            .expireAfterWrite(Duration.ofDays(1))
            .build();

    /** The version for a form that is about to be shown. */
    public String open(List<FormField> stored) {
        return Ids.of(UUID.randomUUID().toString()) + ofButton(stored);
    }

    /** The version for a form that is only a button. It stays the same for as long as the fields do. */
    public static String ofButton(List<FormField> stored) {
        return ":" + digests(stored);
    }

    /**
     * Empty where saving undoes nothing: each stored field is as the page knew it, or already has the typed value.
     *
     * @param version null for a page from a release without versions, of which every difference must be confirmed
     * @param typed the same fields as {@code stored}, in the same order
     */
    public Optional<FormConflict> conflict(@Nullable String version, List<FormField> stored, List<FormField> typed) {
        Set<String> known = digestsKnownTo(version);
        List<FormConflict.Difference> differences = new ArrayList<>();
        Set<String> untouched = new HashSet<>();
        for (int at = 0; at < stored.size(); at++) {
            FormField now = stored.get(at);
            FormField own = typed.get(at);
            if (!now.value().equals(own.value()) && !known.contains(now.digest())) {
                differences.add(FormConflict.Difference.between(now, own));
                if (known.contains(own.digest())) {
                    untouched.add(own.label());
                }
            }
        }
        return differences.isEmpty() ? Optional.empty() : Optional.of(new FormConflict(differences, untouched));
    }

    /** Notes what is stored after a form with this version was saved. */
    public void saved(@Nullable String version, List<FormField> stored) {
        Matcher parts = VERSION.matcher(Objects.toString(version, ""));
        if (parts.matches() && parts.group(1) != null) {
            savedByPage.put(parts.group(1), digests(stored));
        }
    }

    private Set<String> digestsKnownTo(@Nullable String version) {
        Matcher parts = VERSION.matcher(Objects.toString(version, ""));
        if (!parts.matches()) {
            return Set.of();
        }
        String digests = Optional.ofNullable(parts.group(1))
                .map(savedByPage::getIfPresent)
                .orElse(parts.group(2));
        return Set.copyOf(List.of(digests.split("\\.", -1)));
    }

    private static String digests(List<FormField> fields) {
        return fields.stream().map(FormField::digest).collect(Collectors.joining("."));
    }
}
