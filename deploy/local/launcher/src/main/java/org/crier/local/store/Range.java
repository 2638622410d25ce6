package org.crier.local.store;

import de.bwaldvogel.mongo.bson.BsonRegularExpression;
import de.bwaldvogel.mongo.bson.Document;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The keys from {@code from} up to, but without, {@code to}. It may hold more than a filter matches, never less. */
record Range(String from, String to) {
    static final Range EVERYTHING = new Range("", "\uFFFF");

    /** A pattern that begins with plain or quoted text, and has no alternative or quantifier that could undo it. */
    private static final Pattern PREFIX = Pattern.compile("\\^(?:([\\w:-]+)|\\\\Q([^\\\\]+)\\\\E)");

    /** Where the filter's matches lie among the keys of this field, in order; nothing if they could be anywhere. */
    static Optional<List<Range>> of(Document filter, String field) {
        List<Object> conditions = new ArrayList<>();
        conjuncts(filter).forEach(part -> collect(part, field, conditions));
        return conditions.stream()
                .flatMap(condition -> meeting(condition).stream())
                .reduce(Range::narrower);
    }

    /** The filter itself, and all that it holds under {@code $and}. */
    static List<Document> conjuncts(Document filter) {
        List<Document> all = new ArrayList<>(List.of(filter));
        if (filter.get("$and") instanceof Collection<?> parts) {
            parts.stream().filter(Document.class::isInstance).forEach(part -> all.addAll(conjuncts((Document) part)));
        }
        return all;
    }

    boolean contains(String key) {
        return from.compareTo(key) <= 0 && key.compareTo(to) < 0;
    }

    boolean isOneValue() {
        return equals(exactly(from));
    }

    /** Two values may both be in one array, so only bounds are combined. Crier puts no two bounds on an array. */
    private static List<Range> narrower(List<Range> some, List<Range> others) {
        if (some.stream().allMatch(Range::isOneValue)) {
            return some;
        }
        return others.stream().allMatch(Range::isOneValue)
                ? others
                : List.of(some.get(0).within(others.get(0)));
    }

    private Range within(Range other) {
        return new Range(
                from.compareTo(other.from) > 0 ? from : other.from, to.compareTo(other.to) < 0 ? to : other.to);
    }

    private static void collect(Document filter, String field, List<Object> conditions) {
        if (filter.get(field) instanceof Document operators) {
            operators.forEach((operator, operand) -> conditions.add(new Document(operator, operand)));
        } else if (filter.get(field) != null) {
            conditions.add(filter.get(field));
        }
    }

    private static Optional<List<Range>> meeting(Object condition) {
        if (condition instanceof BsonRegularExpression regex) {
            Matcher prefix = PREFIX.matcher(regex.getPattern());
            return prefix.matches()
                            && Objects.requireNonNullElse(regex.getOptions(), "")
                                    .isEmpty()
                    ? Optional.of(List.of(beginningWith(Objects.requireNonNullElse(prefix.group(1), prefix.group(2)))))
                    : Optional.empty();
        }
        if (!(condition instanceof Document single)) {
            return equalTo(List.of(condition));
        }
        String operator = single.keySet().iterator().next();
        Object operand = single.get(operator);
        if (operand instanceof Collection<?> values && operator.equals("$in")) {
            return equalTo(values);
        }
        if (!Keys.isOrdered(operand)) {
            return Optional.empty();
        }
        Range value = exactly(Keys.of(operand));
        char kind = value.from.charAt(0);
        return switch (operator) {
            case "$eq" -> Optional.of(List.of(value));
            case "$gt", "$gte" -> Optional.of(List.of(new Range(value.from, String.valueOf((char) (kind + 1)))));
            case "$lt", "$lte" -> Optional.of(List.of(new Range(String.valueOf(kind), value.to)));
            default -> Optional.empty();
        };
    }

    private static Optional<List<Range>> equalTo(Collection<?> values) {
        return values.stream().allMatch(Keys::isIndexed)
                ? Optional.of(values.stream()
                        .map(Keys::of)
                        .sorted()
                        .distinct()
                        .map(Range::exactly)
                        .toList())
                : Optional.empty();
    }

    static Range exactly(String key) {
        return new Range(key, key.substring(0, key.length() - 1) + (char) (Keys.END + 1));
    }

    private static Range beginningWith(String text) {
        String key = Keys.of(text);
        return new Range(key, key.substring(0, key.length() - 1) + "\uFFFF\uFFFF");
    }
}
