package org.crier.local.store;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoIterable;
import com.mongodb.client.model.Accumulators;
import com.mongodb.client.model.Aggregates;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.FindOneAndUpdateOptions;
import com.mongodb.client.model.Indexes;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.PushOptions;
import com.mongodb.client.model.ReplaceOneModel;
import com.mongodb.client.model.ReplaceOptions;
import com.mongodb.client.model.ReturnDocument;
import com.mongodb.client.model.Sorts;
import com.mongodb.client.model.UpdateOptions;
import com.mongodb.client.model.Updates;
import com.mongodb.client.result.UpdateResult;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bson.Document;
import org.bson.conversions.Bson;

/**
 * Draws the commands, filters, updates and projections that Crier uses, over documents shaped like its own. A query of
 * a new kind in a repository gets its counterpart here.
 */
final class RandomOperations {
    /** @param run returns the answer in a form that does not depend on an order which MongoDB leaves open */
    record Operation(String description, Function<MongoCollection<Document>, Object> run) {}

    private static final List<String> WORDS =
            List.of("", "a", "a-1", "a-2", "ab", "Ab", "a.b", "b", "é", "Zoë", "नोटिस", "a b");
    private static final List<String> SCALARS = List.of("state", "chatId", "at", "count", "flag", "profile.number");
    private static final List<String> ARRAYS = List.of("tags", "devices.endpoint");

    private final Random random;

    RandomOperations(Random random) {
        this.random = random;
    }

    Operation next() {
        return random.nextBoolean() ? write() : read();
    }

    private Operation write() {
        Bson filter = filter(2);
        Object id = id();
        Bson one = random.nextBoolean() ? Filters.eq("_id", id) : Filters.and(Filters.eq("_id", id), filter);
        Bson update = update();
        Document document = document(id);
        List<ReplaceOneModel<Document>> batch = Stream.generate(() -> document(id()))
                .limit(random.nextInt(1, 12))
                .map(each -> new ReplaceOneModel<>(
                        Filters.eq("_id", each.get("_id")), each, new ReplaceOptions().upsert(true)))
                .toList();
        ReturnDocument returned = pick(List.of(ReturnDocument.values()));
        String[] indexed = Stream.of(field(), pick(SCALARS))
                .limit(random.nextInt(1, 3))
                .distinct()
                .toArray(String[]::new);
        return switch (random.nextInt(20)) {
            case 0, 1 ->
                new Operation(
                        "insert " + document.toJson(),
                        rows -> rows.insertOne(document).getInsertedId());
            case 2, 3, 4, 5 ->
                new Operation(
                        "replace or insert " + batch,
                        rows -> rows.bulkWrite(batch).getMatchedCount());
            case 6 ->
                described(
                        "replace",
                        List.of(one, document),
                        rows -> rows.replaceOne(one, document).getMatchedCount());
            case 7, 8, 9 ->
                described(
                        "update one",
                        List.of(one, update),
                        rows -> rows.updateOne(one, update).getMatchedCount());
            case 10 ->
                described(
                        "upsert " + id,
                        List.of(update),
                        rows -> rows.updateOne(Filters.eq("_id", id), update, new UpdateOptions().upsert(true))
                                .getMatchedCount());
            case 11, 12 ->
                described("update many", List.of(filter, update), rows -> counts(rows.updateMany(filter, update)));
            case 13, 14, 15 ->
                described(
                        "find and update",
                        List.of(one, update),
                        rows -> rows.findOneAndUpdate(
                                one, update, new FindOneAndUpdateOptions().returnDocument(returned)));
            case 16 ->
                described(
                        "delete one", List.of(one), rows -> rows.deleteOne(one).getDeletedCount());
            case 17 ->
                described(
                        "delete many",
                        List.of(filter),
                        rows -> rows.deleteMany(filter).getDeletedCount());
            default ->
                random.nextInt(12) == 0
                        ? new Operation("drop", RandomOperations::drop)
                        : new Operation(
                                "index " + List.of(indexed), rows -> rows.createIndex(Indexes.ascending(indexed)));
        };
    }

    private Operation read() {
        Bson filter = filter(2);
        Bson sort = random.nextInt(4) == 0 ? order("_id") : Sorts.orderBy(order(pick(SCALARS)), order("_id"));
        Bson equalities = Filters.and(Stream.generate(this::field)
                .limit(random.nextInt(1, 3))
                .map(field -> Filters.eq(field, value(field)))
                .toList());
        Bson projection = projection();
        int skip = random.nextInt(3);
        int limit = random.nextInt(8);
        int batch = random.nextInt(2, 20);
        List<Bson> grouping = List.of(
                Aggregates.match(Filters.and(filter, Filters.gte("state", ""), Filters.in("flag", true, false))),
                Aggregates.group(
                        new Document("state", "$state").append("flag", "$flag"), Accumulators.sum("count", 1)));
        return switch (random.nextInt(13)) {
            case 11 -> described("count by equality", List.of(equalities), rows -> rows.countDocuments(equalities));
            case 12 ->
                new Operation(
                        "distinct texts",
                        rows -> rows.distinct("state", Filters.gte("state", ""), String.class)
                                .into(new TreeSet<>()));
            case 0, 1, 2 ->
                described(
                        "find in batches of " + batch,
                        List.of(filter),
                        rows -> counted(rows.find(filter).batchSize(batch)));
            case 3, 4, 5 ->
                described(
                        "page from " + skip + " of " + limit,
                        List.of(filter, sort),
                        rows -> rows.find(filter)
                                .sort(sort)
                                .skip(skip)
                                .limit(limit)
                                .into(new ArrayList<>()));
            case 6 ->
                described(
                        "project",
                        List.of(filter, projection),
                        rows -> counted(rows.find(filter).projection(projection)));
            case 7 -> described("count", List.of(filter), rows -> rows.countDocuments(filter));
            case 8 -> described("group", grouping, rows -> counted(rows.aggregate(grouping)));
            case 9 ->
                described(
                        "distinct",
                        List.of(filter),
                        rows -> rows.distinct(
                                        "profile.number",
                                        Filters.and(filter, Filters.exists("profile.number")),
                                        String.class)
                                .into(new TreeSet<>()));
            default -> new Operation("estimate", MongoCollection::estimatedDocumentCount);
        };
    }

    private Bson filter(int depth) {
        String field = field();
        String scalar = random.nextInt(6) == 0 ? "_id" : pick(SCALARS);
        String text = pick(List.of("_id", "state", "tags", "profile.number"));
        return switch (random.nextInt(depth == 0 ? 15 : 21)) {
            case 0, 1 -> Filters.eq(field, value(field));
            case 2 ->
                random.nextBoolean() ? Filters.eq("count", random.nextInt(6)) : Filters.lt("count", random.nextInt(6));
            case 3 -> Filters.ne(field, value(field));
            case 4, 5 -> Filters.in(field, values(field));
            case 6 -> Filters.nin(field, values(field));
            case 7 -> random.nextBoolean() ? Filters.lt(scalar, value(scalar)) : Filters.lte(scalar, value(scalar));
            case 8 -> random.nextBoolean() ? Filters.gt(scalar, value(scalar)) : Filters.gte(scalar, value(scalar));
            case 9 -> Filters.and(Filters.gt(scalar, value(scalar)), Filters.lte(scalar, value(scalar)));
            case 10 -> Filters.exists(pick(List.of(field, "tags.0", "devices.0")), random.nextBoolean());
            case 11 -> Filters.regex(text, pick(List.of("^a", "^a-", "^" + Pattern.quote("a."), "^(a-|b)", "\\bb\\b")));
            case 12 ->
                Filters.regex(
                        text,
                        pick(List.of("", "(?<![\\p{L}\\p{N}&])"))
                                + Pattern.quote(pick(List.of("A", "B", "a.B", "zoË", "É", "[", "1")))
                                + pick(List.of("", "(?![^<>]*+>)")),
                        "i");
            case 13 -> Filters.not(Filters.regex("_id", "^(a-|b)"));
            case 14 ->
                random.nextBoolean() ? Filters.size("tags", random.nextInt(2)) : Filters.in("_id", values("_id"));
            case 15, 16 -> Filters.or(filter(depth - 1), filter(depth - 1));
            case 17 -> Filters.empty();
            default -> Filters.and(filter(depth - 1), filter(depth - 1));
        };
    }

    private Bson update() {
        String scalar = pick(SCALARS);
        return switch (random.nextInt(11)) {
            case 0, 1 -> Updates.set(scalar, value(scalar));
            case 2 -> Updates.unset(pick(List.of(scalar, "tags")));
            case 3 -> Updates.combine(Updates.set("state", random.nextBoolean() ? null : word()), Updates.unset("at"));
            case 4 -> Updates.inc("count", (long) random.nextInt(3));
            case 5 -> Updates.min("at", value("at"));
            case 6 -> Updates.max("count", value("count"));
            case 7 -> Updates.addToSet("tags", word());
            case 8 -> Updates.pull("tags", word());
            case 9 -> Updates.pull("devices", new Document("endpoint", word()));
            default -> Updates.pushEach("devices", List.of(device()), new PushOptions().slice(-2));
        };
    }

    private Bson projection() {
        return switch (random.nextInt(4)) {
            case 0 -> Projections.include("state", "at", "profile");
            case 1 -> Projections.exclude("tags", "profile");
            case 2 -> Projections.fields(Projections.include("state", "tags"), Projections.slice("devices", 1));
            default ->
                Projections.fields(
                        Projections.include("state"), Projections.elemMatch("devices", Filters.eq("endpoint", word())));
        };
    }

    private Document document(Object id) {
        Document document = new Document("_id", id);
        Stream.of("state", "chatId", "at", "count", "flag").forEach(field -> document.put(field, value(field)));
        document.put("profile", new Document("number", word()));
        document.put("tags", values("tags"));
        document.put(
                "devices",
                Stream.generate(this::device).limit(random.nextInt(3)).toList());
        document.keySet().removeIf(field -> !field.equals("_id") && random.nextInt(6) == 0);
        return document;
    }

    private Document device() {
        return new Document("endpoint", word()).append("key", random.nextInt(3));
    }

    private Object id() {
        return random.nextBoolean() ? word() + random.nextInt(3) : value("chatId");
    }

    private Object value(String field) {
        return switch (field) {
            case "_id" -> id();
            case "chatId" -> pick(List.of(-1_001_234_567_890L, -7L, 0L, 5_000_000_000L)) + random.nextInt(5);
            case "at" -> Date.from(Instant.EPOCH.plusMillis(random.nextInt(-2, 6) * 400_000_000_001L));
            case "count" -> (long) random.nextInt(6);
            case "flag" -> random.nextBoolean();
            default -> word();
        };
    }

    private List<Object> values(String field) {
        return Stream.generate(() -> value(field)).limit(random.nextInt(4)).toList();
    }

    private String field() {
        return pick(random.nextInt(3) == 0 ? ARRAYS : SCALARS);
    }

    private String word() {
        return pick(WORDS);
    }

    private Bson order(String field) {
        return random.nextBoolean() ? Sorts.ascending(field) : Sorts.descending(field);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static Operation described(String name, List<Bson> parts, Function<MongoCollection<Document>, Object> run) {
        return new Operation(
                name + " "
                        + parts.stream()
                                .map(part -> part.toBsonDocument().toJson())
                                .toList(),
                run);
    }

    private static Object drop(MongoCollection<Document> rows) {
        rows.drop();
        return rows.estimatedDocumentCount();
    }

    private static List<Long> counts(UpdateResult result) {
        return List.of(result.getMatchedCount(), result.getModifiedCount());
    }

    /** Without an order, but so that a document which comes twice shows. */
    static Map<Document, Long> counted(MongoIterable<Document> documents) {
        return documents.into(new ArrayList<>()).stream()
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
    }
}
