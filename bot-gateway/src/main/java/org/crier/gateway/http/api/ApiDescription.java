package org.crier.gateway.http.api;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crier.kit.rest.ErrorCode;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;

/** Keeps pages and internal calls out of the OpenAPI document, and gives every operation the one error shape. */
public class ApiDescription implements OASFilter {
    private static final Pattern PUBLIC = Pattern.compile("/(api/|webhook/|health).*");

    @Override
    public void filterOpenAPI(OpenAPI api) {
        List.copyOf(api.getPaths().getPathItems().keySet()).stream()
                .filter(path -> !PUBLIC.matcher(path).matches())
                .forEach(api.getPaths()::removePathItem);
        api.getComponents().addResponse("Error", error());
        api.getPaths().getPathItems().values().stream()
                .flatMap(path -> path.getOperations().values().stream())
                .forEach(operation -> operation
                        .getResponses()
                        .addAPIResponse(
                                "default", OASFactory.createAPIResponse().ref("Error")));
    }

    private static APIResponse error() {
        Schema code = text();
        Stream.of(ErrorCode.values()).forEach(each -> code.addEnumeration(each.name()));
        Schema error = OASFactory.createSchema()
                .addType(SchemaType.OBJECT)
                .addProperty("code", code)
                .addProperty("message", text())
                .addProperty("detail", text().description("The message again"))
                .addProperty("timestamp", text().format("date-time"))
                .addProperty("request_id", text());
        return OASFactory.createAPIResponse()
                .description("Any error")
                .content(OASFactory.createContent()
                        .addMediaType(
                                "application/json", OASFactory.createMediaType().schema(error)));
    }

    private static Schema text() {
        return OASFactory.createSchema().addType(SchemaType.STRING);
    }
}
