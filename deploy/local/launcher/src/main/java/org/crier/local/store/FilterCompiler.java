package org.crier.local.store;

import de.bwaldvogel.mongo.backend.Utils;
import de.bwaldvogel.mongo.bson.BsonRegularExpression;
import de.bwaldvogel.mongo.bson.Document;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Turns a filter into a test of documents, as MongoDB means it. The library's own matcher differs on empty arrays, and
 * matches patterns against numbers and whole arrays; it is asked only about conditions that Crier does not use.
 */
record FilterCompiler(BiPredicate<Document, Document> library) {
    Predicate<Document> compile(Document filter) {
        return all(filter.entrySet().stream()
                .map(entry -> clause(entry.getKey(), entry.getValue())
                        .orElse(document -> library.test(document, new Document(entry.getKey(), entry.getValue()))))
                .toList());
    }

    private Optional<Predicate<Document>> clause(String key, @Nullable Object condition) {
        if ((key.equals("$and") || key.equals("$or")) && condition instanceof List<?> parts && !parts.isEmpty()) {
            List<Predicate<Document>> tests =
                    parts.stream().map(part -> compile((Document) part)).toList();
            return Optional.of(
                    key.equals("$and")
                            ? all(tests)
                            : all(tests.stream().map(Predicate::negate).toList())
                                    .negate());
        }
        List<String> path = List.of(key.split("\\."));
        return key.startsWith("$")
                ? Optional.empty()
                : condition(condition).map(test -> document -> {
                    List<Object> found = new ArrayList<>(1);
                    collect(document, path, found);
                    return test.test(found);
                });
    }

    /** A test of the values that a path leads to, of which there are none for a missing field. */
    private static Optional<Predicate<List<Object>>> condition(@Nullable Object condition) {
        if (condition instanceof BsonRegularExpression regex) {
            return Optional.of(any(
                    value -> value instanceof String text && regex.matcher(text).find()));
        }
        if (!(condition instanceof Document operators)) {
            return operator("$eq", condition);
        }
        List<Predicate<List<Object>>> tests = operators.entrySet().stream()
                .flatMap(each -> operator(each.getKey(), each.getValue()).stream())
                .toList();
        return tests.isEmpty() || tests.size() < operators.size() ? Optional.empty() : Optional.of(all(tests));
    }

    private static Optional<Predicate<List<Object>>> operator(String name, @Nullable Object operand) {
        return switch (name) {
            case "$eq" -> among(Collections.singletonList(operand));
            case "$ne" -> operator("$eq", operand).map(Predicate::negate);
            case "$in" -> operand instanceof List<?> values ? among(values) : Optional.empty();
            case "$nin" -> operator("$in", operand).map(Predicate::negate);
            case "$not" -> condition(operand).map(Predicate::negate);
            case "$lt" -> compared(operand, order -> order < 0);
            case "$lte" -> compared(operand, order -> order <= 0);
            case "$gt" -> compared(operand, order -> order > 0);
            case "$gte" -> compared(operand, order -> order >= 0);
            case "$exists" -> Optional.of(found -> found.isEmpty() != Utils.isTrue(operand));
            case "$size" ->
                Optional.of(found -> found.stream()
                        .anyMatch(value -> value instanceof List<?> list
                                && operand instanceof Number size
                                && list.size() == size.doubleValue()));
            default -> Optional.empty();
        };
    }

    private static Optional<Predicate<List<Object>>> among(List<?> values) {
        if (!values.stream().allMatch(Keys::isIndexed)) {
            return Optional.empty();
        }
        Set<String> keys = values.stream().map(Keys::of).collect(Collectors.toSet());
        return Optional.of(any(value -> Keys.isIndexed(value) && keys.contains(Keys.of(value))));
    }

    /** Only values of one kind are compared. */
    private static Optional<Predicate<List<Object>>> compared(@Nullable Object bound, IntPredicate order) {
        return Optional.ofNullable(bound)
                .filter(Keys::isIndexed)
                .map(Keys::of)
                .map(limit -> any(value -> {
                    String key = Keys.isIndexed(value) ? Keys.of(value) : "?";
                    return key.charAt(0) == limit.charAt(0) && order.test(key.compareTo(limit));
                }));
    }

    /** An array stands for each of its elements. */
    private static Predicate<List<Object>> any(Predicate<Object> test) {
        return found -> {
            for (Object value : found) {
                if (value instanceof List<?> elements ? elements.stream().anyMatch(test) : test.test(value)) {
                    return true;
                }
            }
            return false;
        };
    }

    private static <T> Predicate<T> all(List<Predicate<T>> tests) {
        return tests.stream().reduce(Predicate::and).orElse(anything -> true);
    }

    private static void collect(@Nullable Object value, List<String> path, List<Object> found) {
        if (path.isEmpty()) {
            found.add(value);
        } else if (value instanceof Document document && document.containsKey(path.get(0))) {
            collect(document.get(path.get(0)), path.subList(1, path.size()), found);
        } else if (value instanceof List<?> elements) {
            if (path.get(0).matches("\\d{1,9}") && Integer.parseInt(path.get(0)) < elements.size()) {
                collect(elements.get(Integer.parseInt(path.get(0))), path.subList(1, path.size()), found);
            }
            elements.stream().filter(Document.class::isInstance).forEach(element -> collect(element, path, found));
        }
    }
}
