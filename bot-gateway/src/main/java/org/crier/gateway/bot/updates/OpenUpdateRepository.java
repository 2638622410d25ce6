package org.crier.gateway.bot.updates;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.Sorts;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.bson.conversions.Bson;
import org.crier.kit.store.RecordRepository;

@Singleton
class OpenUpdateRepository implements RecordRepository<UpdateStore.Entry, Long> {

    /** Where each kind of update names its chat. */
    private static final List<String> CHAT_FIELDS = List.of(
            "update.message.chat.id",
            "update.editedMessage.chat.id",
            "update.callbackQuery.message.chat.id",
            "update.myChatMember.chat.id");

    /** Without their unsent answers, which may be long. */
    List<UpdateStore.Entry> oldest(Set<Long> exceptIds, Set<Long> exceptChats, int limit) {
        List<Bson> filters = new ArrayList<>(List.of(Filters.nin("_id", exceptIds)));
        if (!exceptChats.isEmpty()) {
            CHAT_FIELDS.forEach(field -> filters.add(Filters.nin(field, exceptChats)));
        }
        return mongoCollection()
                .find(Filters.and(filters))
                .projection(Projections.exclude("unsent"))
                .sort(Sorts.ascending("receivedAt", "_id"))
                .limit(limit)
                .into(new ArrayList<>());
    }
}
