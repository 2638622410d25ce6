package org.crier.gateway.http.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.Engine;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.crier.gateway.audit.ExportTable;
import org.crier.gateway.people.signin.OperatorLink;
import org.crier.model.Ids;
import org.crier.runtime.settings.Env;
import org.crier.runtime.settings.Institution;

/** Renders a template of {@code templates/} with its model as {@code page} and the {@link PageLayout} as {@code frame}. */
@Singleton
public class PageRenderer {
    public static final String HTML = "text/html;charset=UTF-8";

    private final Engine engine;
    private final CurrentVertxRequest request;
    private final List<OperatorLink> links;
    private final String assets;
    private final boolean school;

    PageRenderer(Engine engine, CurrentVertxRequest request, Env env) {
        this.engine = engine;
        this.request = request;
        this.school = Institution.from(env) == Institution.SCHOOL;
        this.links = OperatorLink.from(env);
        this.assets = Ids.of(
                asset("crier.css"),
                asset("parts.css"),
                asset("crier.js"),
                asset("push.js"),
                asset("write.js"),
                asset("icons.svg"));
    }

    /** For the visitor whom {@link VisitorResolver} has admitted. */
    public Response show(String template, Object page) {
        return Response.ok(render(request.getCurrent(), template, page), HTML).build();
    }

    /** The page of a form that was refused, with what was typed. */
    public Response refuse(String template, Object page) {
        return Response.fromResponse(show(template, page))
                .status(Response.Status.BAD_REQUEST)
                .build();
    }

    /** The page of a form that would have undone a newer change, with what was typed. */
    public Response conflict(String template, Object page) {
        return Response.fromResponse(show(template, page))
                .status(Response.Status.CONFLICT)
                .build();
    }

    /** A page to print, which has its own style and no script. */
    public Response printable(String html) {
        request.getCurrent()
                .response()
                .putHeader(
                        "Content-Security-Policy",
                        "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'");
        return Response.ok(html, HTML).build();
    }

    /** Where the browser goes after a form. The address stays relative, so that it holds behind any proxy. */
    public static Response goTo(String path) {
        return Response.status(Response.Status.SEE_OTHER)
                .header("Location", path)
                .build();
    }

    /** A download, which takes its name from the address. */
    public static Response csv(byte[] content) {
        return Response.ok(content, ExportTable.CSV_TYPE)
                .header("Content-Disposition", "attachment")
                .build();
    }

    String render(RoutingContext context, String template, Object page) {
        PageLayout frame = new PageLayout(
                context.get(VisitorResolver.VISITOR), context.request().path(), links, assets, school);
        return engine.getTemplate(template).data("frame", frame, "page", page).render();
    }

    private static String asset(String name) {
        try (InputStream content = PageRenderer.class.getResourceAsStream("/META-INF/resources/assets/" + name)) {
            return new String(Objects.requireNonNull(content, name).readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
