package org.crier.gateway.http.api;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.crier.gateway.college.notices.NoticeFileService;
import org.crier.gateway.college.notices.Viewer;
import org.crier.kit.rest.ApiException;
import org.crier.kit.rest.ErrorCode;
import org.crier.model.notice.NoticeAttachment;
import org.crier.runtime.store.FileStore;

/** A notice's file as an answer. It is always a download, so that nothing in it runs as a page of this site. */
@Singleton
public class NoticeFileDownloads {
    private final NoticeFileService service;
    private final FileStore files;

    NoticeFileDownloads(NoticeFileService service, FileStore files) {
        this.service = service;
        this.files = files;
    }

    /** {@link StoredFileStreamer} sends its bytes. */
    public Response of(String noticeId, String fileId, Viewer viewer) {
        NoticeAttachment file = service.find(noticeId, fileId, viewer).orElseThrow(() -> ApiException.notFound("file"));
        FileStore.Entry entry = files.entry(fileId)
                .orElseThrow(() -> new ApiException(ErrorCode.NOT_FOUND, file.name() + " is " + service.expiry()));
        return Response.ok(entry, MediaType.APPLICATION_OCTET_STREAM)
                .header("Content-Length", entry.size())
                .header(
                        "Content-Disposition",
                        "attachment; filename*=UTF-8''"
                                + URLEncoder.encode(file.name(), StandardCharsets.UTF_8)
                                        .replace("+", "%20")
                                        .replace("*", "%2A"))
                .header("X-Content-Type-Options", "nosniff")
                .header("Cache-Control", "private, no-store")
                .build();
    }
}
