package org.crier.gateway.school.invites;

import com.mongodb.client.model.Filters;
import io.quarkus.mongodb.panache.common.MongoEntity;
import jakarta.inject.Singleton;
import java.util.List;
import org.crier.gateway.people.Erasure;
import org.crier.kit.store.RecordRepository;

/** Who became a subscriber by which shared link, so that all who came by a leaked one can be removed. */
@Singleton
public class SharedLinkJoinRepository implements RecordRepository<SharedLinkJoinRepository.Join, Long>, Erasure {
    /** The action of the button that asks to remove them. Its argument is the link's record id. */
    public static final String ASK_REMOVAL = "linkjoins";

    @MongoEntity(collection = "SharedLinkJoins")
    record Join(long id, String link) {}

    public List<Long> chatsOf(String link) {
        return list(Filters.eq("link", link)).stream().map(Join::id).toList();
    }

    /** Each link that somebody came by. */
    List<String> links() {
        return distinctTexts("link");
    }

    @Override
    public void erase(long chatId) {
        deleteById(chatId);
    }
}
