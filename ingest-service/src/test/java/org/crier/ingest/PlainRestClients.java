package org.crier.ingest;

import io.quarkus.rest.client.reactive.ClientQueryParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.WebApplicationException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.crier.ingest.remote.Remote;
import org.crier.ingest.remote.RestClients;
import org.eclipse.microprofile.rest.client.annotation.ClientHeaderParam;

/** Carries out a client interface's annotations over real HTTP. Quarkus's own clients need a running Quarkus. */
public final class PlainRestClients implements RestClients {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @Override
    public <T> T create(Class<T> api, Remote remote) {
        return api.cast(Proxy.newProxyInstance(
                api.getClassLoader(), new Class<?>[] {api}, (proxy, method, arguments) -> {
                    try {
                        HttpResponse<byte[]> response =
                                HTTP.send(request(remote, method, arguments), HttpResponse.BodyHandlers.ofByteArray());
                        if (response.statusCode() >= 400) {
                            throw new WebApplicationException(response.statusCode());
                        }
                        return new ByteArrayInputStream(response.body());
                    } catch (IOException e) {
                        throw new ProcessingException(e);
                    }
                }));
    }

    private static HttpRequest request(Remote remote, Method method, Object[] arguments) {
        HttpRequest.Builder request = HttpRequest.newBuilder().timeout(remote.timeout());
        String path = method.isAnnotationPresent(Path.class)
                ? method.getAnnotation(Path.class).value()
                : "";
        StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
        remote.headers().forEach(request::header);
        Stream.of(method.getAnnotationsByType(ClientHeaderParam.class))
                .forEach(header -> request.header(header.name(), header.value()[0]));
        Stream.of(method.getAnnotationsByType(ClientQueryParam.class))
                .forEach(fixed -> query.add(fixed.name() + "=" + fixed.value()[0]));
        for (int i = 0; i < method.getParameterCount(); i++) {
            Parameter parameter = method.getParameters()[i];
            String value = String.valueOf(arguments[i]);
            if (parameter.isAnnotationPresent(PathParam.class)) {
                path = path.replace(
                        "{" + parameter.getAnnotation(PathParam.class).value() + "}", value);
            } else if (parameter.isAnnotationPresent(QueryParam.class)) {
                query.add(parameter.getAnnotation(QueryParam.class).value() + "=" + value);
            } else if (!parameter.isAnnotationPresent(HeaderParam.class)) {
                request.POST(HttpRequest.BodyPublishers.ofString(value));
                Stream.of(method.getAnnotation(Consumes.class).value())
                        .filter(type -> !type.equals(NO_CONTENT_TYPE))
                        .forEach(type -> request.header("Content-Type", type));
            } else if (arguments[i] != null) {
                request.header(parameter.getAnnotation(HeaderParam.class).value(), value);
            }
        }
        return request.uri(URI.create(remote.url() + path + query)).build();
    }
}
