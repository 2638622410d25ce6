package org.crier.telegram.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.crier.model.Json;
import org.junit.jupiter.api.Test;

class UpdateReaderTest {
    @Test
    void aPinIsAServiceMessageAndAStickerIsNot() {
        assertThat(message("'pinned_message': {'message_id': 4, 'text': 'Trip'}")
                        .service())
                .isTrue();
        assertThat(message("'message_auto_delete_timer_changed': {}").service()).isTrue();
        assertThat(message("'sticker': {'file_id': 's'}").service()).isFalse();
    }

    @Test
    void onlyAForumsThreadIsATopic() {
        assertThat(message("'text': 'a', 'message_thread_id': 41, 'is_topic_message': true")
                        .topic())
                .isEqualTo(41);
        assertThat(message("'text': 'a', 'message_thread_id': 41").topic()).isNull();
    }

    private static ChatMessage message(String fields) {
        String json = "{'update_id': 1, 'message': {'message_id': 5, 'chat': {'id': -9, 'type': 'supergroup'}, "
                + fields + "}}";
        return BotApi.update(Json.read(json.replace('\'', '"'), JsonNode.class)).message();
    }
}
