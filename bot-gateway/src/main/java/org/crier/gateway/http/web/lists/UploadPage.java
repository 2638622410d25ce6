package org.crier.gateway.http.web.lists;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import org.crier.gateway.admin.uploads.ListImportService;
import org.crier.gateway.admin.uploads.ListReview;
import org.crier.gateway.admin.uploads.ListUpload;
import org.crier.gateway.admin.uploads.ListUploadRepository;
import org.crier.gateway.audit.Actor;
import org.crier.gateway.http.limits.MemoryHeavy;
import org.crier.gateway.http.web.PageRenderer;
import org.crier.gateway.http.web.VisitorResolver;
import org.crier.gateway.http.web.parts.Tag;
import org.crier.gateway.http.web.parts.UploadedFiles;
import org.crier.gateway.http.web.parts.ViewOption;
import org.crier.gateway.people.Access;
import org.crier.kit.rest.ApiException;
import org.crier.kit.rest.ErrorCode;
import org.crier.model.Ids;
import org.crier.model.InvalidInput;
import org.crier.model.notice.Detail;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** A roster or a list of students, from the upload to the confirmation. */
@Path("/admin/uploads")
@MemoryHeavy
public class UploadPage {
    public record ColumnRow(String field, String heading, String samples, List<ViewOption> options) {}

    public record Review(
            ListUpload upload,
            List<ColumnRow> columns,
            ListReview review,
            @Nullable Tag note) {}

    private final ListUploadRepository uploads;
    private final ListImportService imports;
    private final VisitorResolver visitors;
    private final PageRenderer pages;

    UploadPage(ListUploadRepository uploads, ListImportService imports, VisitorResolver visitors, PageRenderer pages) {
        this.uploads = uploads;
        this.imports = imports;
        this.visitors = visitors;
        this.pages = pages;
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response upload(
            @RestForm @Nullable String csrf, @RestForm boolean roster, @RestForm @Nullable FileUpload file) {
        Actor actor = visitors.submitting(Access.ADMIN, csrf).actor();
        if (file == null || !UploadedFiles.chosen(file)) {
            throw new InvalidInput("Choose a file.");
        }
        return PageRenderer.goTo("/admin/uploads/"
                + imports.begin(roster, file.fileName(), UploadedFiles.bytes(file), actor)
                        .id());
    }

    @GET
    @Path("{id}")
    public Response review(@RestPath String id) {
        visitors.signedIn(Access.ADMIN);
        return pages.show("admin/upload", view(find(id), null));
    }

    @POST
    @Path("{id}")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response submit(@RestPath String id, MultivaluedMap<String, String> fields) {
        Actor actor = visitors.submitting(
                        Access.ADMIN, InvalidInput.required(fields, "a form").getFirst("csrf"))
                .actor();
        ListUpload upload = find(id);
        String list = upload.roster() ? "/admin/roster" : "/admin/students";
        try {
            if (fields.containsKey("discard")) {
                uploads.remove(upload);
                return PageRenderer.goTo(list);
            }
            if (fields.containsKey("reviewed")) {
                imports.confirm(upload, fields.getFirst("reviewed"), fields.containsKey("remove"), actor);
                return PageRenderer.goTo(list + "?imported=true");
            }
            imports.nameColumns(
                    upload,
                    imports.review(upload).columns().stream()
                            .map(column -> new Detail(
                                    column.heading(), Objects.toString(fields.getFirst(Ids.of(column.heading())), "")))
                            .toList(),
                    actor);
            return PageRenderer.goTo("/admin/uploads/" + id);
        } catch (InvalidInput invalid) {
            return pages.refuse(
                    "admin/upload", view(upload, new Tag("Nothing was imported. " + invalid.reason(), Tag.Tone.BAD)));
        }
    }

    private ListUpload find(String id) {
        return uploads.findByIdOptional(id)
                .orElseThrow(() -> new ApiException(
                        ErrorCode.NOT_FOUND, "That upload has been imported or discarded, or is over an hour old"));
    }

    private Review view(ListUpload upload, @Nullable Tag note) {
        ListReview review = imports.review(upload);
        return new Review(
                upload,
                review.columns().stream()
                        .map(column -> new ColumnRow(
                                Ids.of(column.heading()),
                                column.heading(),
                                String.join(", ", column.samples()),
                                ViewOption.among(column.choices(), List.of(column.holds()))))
                        .toList(),
                review,
                note);
    }
}
