package org.crier.gateway.school.drafts;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.crier.gateway.school.messages.PostOptions;
import org.crier.gateway.school.messages.PostPart;
import org.crier.gateway.school.messages.TypedNames;
import org.crier.model.Ids;
import org.crier.model.InvalidInput;
import org.crier.model.Json;
import org.jspecify.annotations.Nullable;

/**
 * What somebody is writing with /sendmsg.
 *
 * @param id their chat
 * @param key names this draft, so that the buttons of an earlier one do nothing
 * @param unsettled typed names for which they have yet to choose
 * @param expectingContent the next text is a message, not names
 * @param options null where none were stored
 */
@MongoEntity(collection = "Drafts")
record Draft(
        long id,
        String key,
        List<PostPart> parts,
        List<String> childIds,
        List<String> unsettled,
        boolean expectingContent,
        Instant touchedAt,
        @Nullable PostOptions options,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<TypedNames> typedNames) {
    static final int MOST_PARTS = 20;
    /** Each typed message is remembered with whom it named, so that editing it can take them back. */
    static final int MOST_REMEMBERED = 20_000;

    private static final int MOST_UNSETTLED = 100;

    /** Short enough to share a button's 64 bytes with an id. */
    String tag() {
        return key.substring(0, 8);
    }

    /** Changes with whatever changes what would be sent, or to whom. */
    String fingerprint() {
        return chosen().equals(PostOptions.NONE)
                ? Ids.of(Json.text(parts), Json.text(childIds))
                : Ids.of(Json.text(parts), Json.text(childIds), Json.text(chosen()));
    }

    PostOptions chosen() {
        return Objects.requireNonNullElse(options, PostOptions.NONE);
    }

    Draft choosing(PostOptions others) {
        return new Draft(id, key, parts, childIds, unsettled, expectingContent, touchedAt, others, typedNames);
    }

    Optional<TypedNames> namesIn(long messageId) {
        return typedNames.stream()
                .filter(names -> names.messageId() == messageId)
                .findFirst();
    }

    Draft withTypedNames(Stream<TypedNames> others) {
        List<TypedNames> typed = others.toList();
        InvalidInput.unless(
                typed.stream()
                                .mapToInt(names -> Math.max(
                                        1,
                                        names.childIds().size() + names.unsure().size()))
                                .sum()
                        <= MOST_REMEMBERED,
                "This draft has named students 20,000 times, which is the most. Send it with /done, or start again with /sendmsg.");
        return new Draft(id, key, parts, childIds, unsettled, expectingContent, touchedAt, options, typed);
    }

    /** With the new version of one of its messages. */
    Draft edited(PostPart edit) {
        return withParts(parts.stream()
                        .map(part -> part.changedBy(edit) ? part.plus(edit) : part)
                        .toList())
                .expectingContent(expectingContent);
    }

    boolean continuedBy(PostPart part) {
        return parts.stream().anyMatch(earlier -> earlier.continuedBy(part));
    }

    boolean holds(long messageId) {
        return parts.stream().anyMatch(part -> part.messageIds().contains(messageId));
    }

    Draft plus(PostPart part) {
        if (continuedBy(part)) {
            return withParts(parts.stream()
                    .map(earlier -> earlier.continuedBy(part) ? earlier.plus(part) : earlier)
                    .toList());
        }
        InvalidInput.unless(
                parts.size() < MOST_PARTS,
                "A series has at most " + MOST_PARTS + " messages. Send these with /done, then start another.");
        return withParts(Stream.concat(parts.stream(), Stream.of(part)).toList());
    }

    Draft withParts(List<PostPart> others) {
        return new Draft(id, key, others, childIds, unsettled, others.isEmpty(), touchedAt, options, typedNames);
    }

    Draft expectingContent(boolean expecting) {
        return new Draft(
                id, key, parts, childIds, unsettled, expecting || parts.isEmpty(), touchedAt, options, typedNames);
    }

    Draft selecting(List<String> more) {
        return new Draft(
                id,
                key,
                parts,
                Stream.concat(childIds.stream(), more.stream()).distinct().toList(),
                unsettled,
                expectingContent,
                touchedAt,
                options,
                typedNames);
    }

    Draft without(List<String> fewer) {
        return new Draft(
                id,
                key,
                parts,
                childIds.stream().filter(childId -> !fewer.contains(childId)).toList(),
                unsettled,
                expectingContent,
                touchedAt,
                options,
                typedNames);
    }

    Draft withUnsettled(Stream<String> names) {
        return new Draft(
                id,
                key,
                parts,
                childIds,
                names.distinct().limit(MOST_UNSETTLED).toList(),
                expectingContent,
                touchedAt,
                options,
                typedNames);
    }

    Draft touched(Instant now) {
        return new Draft(id, key, parts, childIds, unsettled, expectingContent, now, options, typedNames);
    }
}
