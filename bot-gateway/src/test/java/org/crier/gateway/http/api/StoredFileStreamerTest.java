package org.crier.gateway.http.api;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.common.http.TestHTTPResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.bson.Document;
import org.crier.model.notice.RawFile;
import org.crier.model.notice.RawNotice;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.FileStore;
import org.crier.testing.TestDatabase;
import org.jboss.resteasy.reactive.RestPath;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@QuarkusTest
class StoredFileStreamerTest {
    @Path("/any-stored-file/{id}")
    public static class AnyFileResource {
        @Inject
        FileStore files;

        @GET
        public Response file(@RestPath String id) {
            FileStore.Entry entry = files.entry(id).orElseThrow();
            return Response.ok(entry, MediaType.APPLICATION_OCTET_STREAM)
                    .header("Content-Length", entry.size())
                    .build();
        }
    }

    private final Database database = TestDatabase.ofService();
    private final byte[] bytes = new byte[8 << 20];

    @TestHTTPResource("/")
    URI gateway;

    @Inject
    FileStore files;

    @BeforeEach
    void store() {
        new Random(8).nextBytes(bytes);
        files.put(bytes, new RawNotice("1", "desk", "Brochure", "", null, null, null, null, false));
    }

    private String path() {
        return "/any-stored-file/" + RawFile.idOf(bytes);
    }

    private HttpResponse<byte[]> download(HttpClient.Version version) throws IOException, InterruptedException {
        return HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(gateway.resolve(path()))
                                .version(version)
                                .timeout(Duration.ofSeconds(30))
                                .build(),
                        HttpResponse.BodyHandlers.ofByteArray());
    }

    @ParameterizedTest
    @EnumSource
    void aFileArrivesWhole(HttpClient.Version version) throws Exception {
        HttpResponse<byte[]> answer = download(version);

        assertThat(answer.body()).isEqualTo(bytes);
        assertThat(answer.headers().allValues("Content-Type")).containsExactly(MediaType.APPLICATION_OCTET_STREAM);
    }

    @Test
    void moreSlowReadersThanThreadsHoldUpNobody() throws Exception {
        List<Socket> readers = new ArrayList<>();
        String request = "GET " + path() + " HTTP/1.1\r\nHost: crier\r\n\r\n";
        try {
            while (readers.size() < 50) {
                Socket reader = new Socket(gateway.getHost(), gateway.getPort());
                readers.add(reader);
                reader.getOutputStream().write(request.getBytes(US_ASCII));
            }
            assertThat(download(HttpClient.Version.HTTP_1_1).body()).isEqualTo(bytes);
        } finally {
            for (Socket reader : readers) {
                reader.close();
            }
        }
    }

    @Test
    void aFileThatIsRemovedMeanwhileDoesNotPassForWhole() {
        String chunks = files.entry(RawFile.idOf(bytes)).orElseThrow().chunksId();
        database.mongo()
                .getCollection("FileChunks")
                .deleteOne(new Document("_id", chunks + "/" + FileStore.CHUNK_BYTES));

        assertThatThrownBy(() -> download(HttpClient.Version.HTTP_1_1)).isInstanceOf(IOException.class);
    }
}
