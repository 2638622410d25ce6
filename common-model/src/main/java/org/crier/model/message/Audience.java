package org.crier.model.message;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import org.crier.model.InvalidInput;

/** Who a message is for. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Audience.Subscribers.class, name = "subscribers"),
    @JsonSubTypes.Type(value = Audience.Everyone.class, name = "everyone"),
    @JsonSubTypes.Type(value = Audience.Admins.class, name = "admins"),
    @JsonSubTypes.Type(value = Audience.People.class, name = "people")
})
public sealed interface Audience {
    /** Those who get public notices, and the configured channels and groups. */
    record Subscribers() implements Audience {}

    /** Every active user, parents and staff included. */
    record Everyone() implements Audience {}

    record Admins() implements Audience {}

    record People(List<Long> chatIds) implements Audience {
        public People {
            chatIds.forEach(chatId -> InvalidInput.required(chatId, "each of audience.chatIds"));
            chatIds = chatIds.stream().distinct().toList();
        }
    }

    static Audience person(long chatId) {
        return new People(List.of(chatId));
    }
}
