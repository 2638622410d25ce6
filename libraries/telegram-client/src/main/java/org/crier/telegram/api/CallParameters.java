package org.crier.telegram.api;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import org.crier.model.message.Button;
import org.crier.model.message.Series;

/** Texts, files and buttons as the Bot API takes them. */
final class CallParameters {
    private CallParameters() {}

    static String kindOf(Series.Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    static String methodFor(Series.Kind kind) {
        return "send" + kind.name().charAt(0) + kindOf(kind).substring(1);
    }

    static ObjectNode captioned(ObjectNode parameters, Text caption) {
        return withButtons(parameters.put("caption", caption.body()).put("parse_mode", "HTML"), caption.buttons());
    }

    static void describe(ObjectNode parameters, String idField, Series.File file) {
        parameters.put(idField, file.fileId());
        if (!file.caption().isEmpty()) {
            parameters.put("caption", file.caption()).put("parse_mode", "HTML");
        }
    }

    static ObjectNode textParameters(long chatId, Text text) {
        ObjectNode parameters = inChat(chatId).put("text", text.body());
        parameters.putObject("link_preview_options").put("is_disabled", true);
        if (text.html()) {
            parameters.put("parse_mode", "HTML");
        }
        return withButtons(parameters, text.buttons());
    }

    static ObjectNode withButtons(ObjectNode parameters, List<List<Button>> keyboard) {
        if (!keyboard.isEmpty()) {
            ArrayNode rows = parameters.putObject("reply_markup").putArray("inline_keyboard");
            for (List<Button> buttons : keyboard) {
                ArrayNode row = rows.addArray();
                for (Button button : buttons) {
                    boolean link = button.url() != null;
                    row.addObject()
                            .put("text", button.label())
                            .put(link ? "url" : "callback_data", link ? button.url() : button.action());
                }
            }
        }
        return parameters;
    }

    static ObjectNode inChat(long chatId) {
        return parameters().put("chat_id", chatId);
    }

    static ObjectNode parameters() {
        return BotTransport.WIRE.createObjectNode();
    }
}
