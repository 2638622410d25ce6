package org.crier.gateway.delivery;

import com.mongodb.client.FindIterable;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.Sorts;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bson.conversions.Bson;
import org.crier.kit.store.RecordRepository;
import org.crier.model.notice.Notice;

@Singleton
public class NoticeKeyRepository implements RecordRepository<Notice, String> {

    record NoticeTitle(String id, String headline, Instant publishedAt) {}

    /** The keys of the notices that have this id at their source. */
    List<String> keysOf(String sourceId) {
        return titles(Filters.eq("sourceId", sourceId)).map(NoticeTitle::id).into(new ArrayList<>());
    }

    /** The notices with all these words in their headline, newest first. */
    List<NoticeTitle> latestTitled(String words, int limit) {
        return titles(Filters.and(Stream.of(words.strip().split("[\\s\\p{Cntrl}]+"))
                        .map(word -> Filters.regex("headline", Pattern.quote(word), "i"))
                        .toList()))
                .sort(Sorts.descending("publishedAt"))
                .limit(limit)
                .into(new ArrayList<>());
    }

    private FindIterable<NoticeTitle> titles(Bson filter) {
        return mongoCollection()
                .find(filter, NoticeTitle.class)
                .projection(Projections.include("headline", "publishedAt"));
    }
}
