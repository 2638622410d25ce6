package org.crier.model.message;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Optional;
import java.util.stream.Stream;
import org.crier.model.InvalidInput;

/** Names a way of delivering: a {@link Channel}, or one that only the dispatcher knows. */
public record ChannelId(@JsonValue String wireName) {
    public static final ChannelId TELEGRAM = new ChannelId("telegram");
    public static final ChannelId WEB_PUSH = new ChannelId("web_push");

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public ChannelId {
        InvalidInput.required(wireName, "channel");
    }

    /** Empty for a channel that senders cannot name, and people cannot mute. */
    public Optional<Channel> constant() {
        return Stream.of(Channel.values())
                .filter(channel -> channel.wireName().equals(wireName))
                .findFirst();
    }

    public String label() {
        return constant().map(Channel::label).orElse(wireName);
    }
}
