package org.crier.formatter.llm;

import dev.langchain4j.model.chat.request.ChatRequest;
import dev.langchain4j.model.chat.request.ChatRequestParameters;
import dev.langchain4j.model.chat.request.ResponseFormat;
import dev.langchain4j.model.chat.request.json.JsonArraySchema;
import dev.langchain4j.model.chat.request.json.JsonObjectSchema;
import dev.langchain4j.model.chat.request.json.JsonSchema;
import dev.langchain4j.model.chat.request.json.JsonSchemaElement;
import java.util.List;

/**
 * Marks every field of a derived schema as required, since a small model leaves out what it may. The records cannot say so
 * themselves: an answer that lacks a field would then not be read at all.
 */
final class RequiredFields {
    private RequiredFields() {}

    static ChatRequest in(ChatRequest request) {
        JsonSchema derived = request.responseFormat().jsonSchema();
        ResponseFormat format = ResponseFormat.builder()
                .type(request.responseFormat().type())
                .jsonSchema(JsonSchema.builder()
                        .name(derived.name())
                        .rootElement(required(derived.rootElement()))
                        .build())
                .build();
        return ChatRequest.builder()
                .messages(request.messages())
                .parameters(
                        ChatRequestParameters.builder().responseFormat(format).build())
                .build();
    }

    private static JsonSchemaElement required(JsonSchemaElement element) {
        if (element instanceof JsonArraySchema array) {
            return JsonArraySchema.builder().items(required(array.items())).build();
        }
        if (element instanceof JsonObjectSchema object) {
            JsonObjectSchema.Builder copy = JsonObjectSchema.builder()
                    .required(List.copyOf(object.properties().keySet()));
            object.properties().forEach((name, property) -> copy.addProperty(name, required(property)));
            return copy.build();
        }
        return element;
    }
}
