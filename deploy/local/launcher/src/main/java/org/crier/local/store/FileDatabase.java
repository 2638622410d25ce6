package org.crier.local.store;

import de.bwaldvogel.mongo.MongoCollection;
import de.bwaldvogel.mongo.backend.AbstractMongoDatabase;
import de.bwaldvogel.mongo.backend.CollectionOptions;
import de.bwaldvogel.mongo.backend.CursorRegistry;
import de.bwaldvogel.mongo.backend.DatabaseResolver;
import de.bwaldvogel.mongo.backend.EmptyIndex;
import de.bwaldvogel.mongo.backend.Index;
import de.bwaldvogel.mongo.backend.IndexKey;
import de.bwaldvogel.mongo.backend.QueryResult;
import de.bwaldvogel.mongo.backend.aggregation.Aggregation;
import de.bwaldvogel.mongo.bson.Document;
import de.bwaldvogel.mongo.oplog.Oplog;
import io.netty.channel.Channel;
import java.util.List;

final class FileDatabase extends AbstractMongoDatabase<String> {
    private static final Document COUNTING =
            new Document("$group", new Document("_id", 1).append("n", new Document("$sum", 1)));

    private final Maps maps;
    private final Cursors cursors;

    FileDatabase(String name, Maps maps, Cursors cursors) {
        super(name, new CursorRegistry());
        this.maps = maps;
        this.cursors = cursors;
        initializeNamespacesAndIndexes();
    }

    /** Drivers count with a pipeline that begins with a filter, and the library would scan for it. */
    @Override
    public Document handleCommand(
            Channel channel, String command, Document query, DatabaseResolver databases, Oplog oplog) {
        if (command.equals("aggregate")
                && query.get("pipeline") instanceof List<?> stages
                && !stages.isEmpty()
                && stages.get(0) instanceof Document first
                && first.get("$match") instanceof Document filter) {
            MongoCollection<String> collection = resolveCollection(String.valueOf(query.get(command)), false);
            if (collection instanceof FileCollection file && stages.size() == 2 && COUNTING.equals(stages.get(1))) {
                return Cursors.answer(
                        getDatabaseName() + "." + query.get(command),
                        "firstBatch",
                        new QueryResult(List.of(new Document("_id", 1).append("n", file.countMatches(filter)))));
            }
            if (collection != null) {
                Aggregation rest =
                        Aggregation.fromPipeline(stages.subList(1, stages.size()), databases, this, collection, oplog);
                List<Document> result = rest.runStages(collection.handleQueryAsStream(new Document("$query", filter)));
                return Cursors.answer(collection.getFullName(), "firstBatch", new QueryResult(result));
            }
        }
        return super.handleCommand(channel, command, query, databases, oplog);
    }

    @Override
    protected MongoCollection<String> openOrCreateCollection(String name, CollectionOptions options) {
        return new FileCollection(this, name, options, maps, cursors);
    }

    /** The collection keeps its indexes itself, so this only describes one. */
    @Override
    protected Index<String> openOrCreateUniqueIndex(
            String collection, String name, List<IndexKey> keys, boolean sparse) {
        return new EmptyIndex<>(name, keys) {
            @Override
            public boolean isUnique() {
                return true;
            }
        };
    }

    @Override
    protected long getFileSize() {
        return maps.fileSize();
    }

    @Override
    protected long getStorageSize() {
        return maps.fileSize();
    }
}
