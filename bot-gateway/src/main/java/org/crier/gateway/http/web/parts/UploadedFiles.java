package org.crier.gateway.http.web.parts;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

public final class UploadedFiles {
    private UploadedFiles() {}

    /** A file field in which nothing was chosen is sent too, without a name. */
    public static boolean chosen(@Nullable FileUpload file) {
        return file != null && file.fileName() != null && !file.fileName().isBlank();
    }

    public static byte[] bytes(FileUpload file) {
        try {
            return Files.readAllBytes(file.uploadedFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
