package org.crier.gateway.admin.uploads;

import com.mongodb.client.model.Filters;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.crier.kit.Outages;
import org.crier.kit.store.RecordRepository;
import org.crier.model.Ids;
import org.crier.model.InvalidInput;
import org.crier.model.notice.Detail;
import org.crier.model.notice.RawFile;
import org.crier.runtime.store.FileStore;
import org.crier.telegram.text.Html;

/** Keeps an upload and its file until it is confirmed or dropped, for an hour or two at most. */
@Singleton
public class ListUploadRepository implements RecordRepository<ListUpload, String> {
    private final FileStore files;
    private final Clock clock;

    ListUploadRepository(FileStore files, Clock clock) {
        this.files = files;
        this.clock = clock;
    }

    public ListUpload begin(boolean roster, String name, byte[] content) {
        ListUpload upload = new ListUpload(
                Ids.of(UUID.randomUUID().toString()),
                roster,
                Html.shorten(name, 150),
                RawFile.idOf(content),
                List.of(),
                clock.instant());
        persistOrUpdate(upload);
        files.put(content, upload.fileHolder());
        return upload;
    }

    public byte[] content(ListUpload upload) {
        return files.bytes(upload.fileId())
                .orElseThrow(() -> new InvalidInput("The file is no longer kept. Upload it again."));
    }

    public void setColumns(ListUpload upload, List<Detail> columns) {
        persistOrUpdate(
                new ListUpload(upload.id(), upload.roster(), upload.name(), upload.fileId(), columns, upload.at()));
    }

    public void remove(ListUpload upload) {
        files.release(upload.fileId(), upload.fileHolder());
        deleteById(upload.id());
    }

    @Scheduled(every = "1h", delayed = "5m")
    void removeAbandoned() {
        Outages.attempt(() -> list(Filters.lt("at", clock.instant().minus(Duration.ofHours(1))))
                .forEach(this::remove));
    }
}
