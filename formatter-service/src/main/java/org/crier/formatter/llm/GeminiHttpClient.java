package org.crier.formatter.llm;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.langchain4j.http.client.HttpRequest;
import dev.langchain4j.http.client.SuccessfulHttpResponse;
import dev.langchain4j.http.client.jdk.JdkHttpClient;
import dev.langchain4j.http.client.jdk.JdkHttpClientBuilder;
import java.net.http.HttpClient;
import org.crier.model.Json;

/** The JDK's HTTP client, which also accepts an answer of Gemini that has no token counts. */
final class GeminiHttpClient extends JdkHttpClientBuilder {
    @Override
    public JdkHttpClient build() {
        httpClientBuilder(HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1));
        return new JdkHttpClient(this) {
            @Override
            public SuccessfulHttpResponse execute(HttpRequest request) {
                return withUsage(super.execute(request));
            }
        };
    }

    /** LangChain4j throws away a good answer that comes without token counts, as from some proxies. */
    private static SuccessfulHttpResponse withUsage(SuccessfulHttpResponse response) {
        ObjectNode answer = Json.read(response.body(), ObjectNode.class);
        answer.withObjectProperty("usageMetadata");
        return SuccessfulHttpResponse.builder()
                .statusCode(response.statusCode())
                .headers(response.headers())
                .body(answer.toString())
                .build();
    }
}
