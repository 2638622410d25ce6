package org.crier.runtime.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crier.model.InvalidInput;
import org.junit.jupiter.api.Test;

class ArchivesTest {
    private static final int MB = 1024 * 1024;
    private static final byte[] LIST = "a,b".getBytes(UTF_8);

    private static List<String> unpacked(byte[] file) {
        return Archives.unpack(file).orElseThrow().stream()
                .map(member -> member.name() + "=" + new String(member.bytes(), UTF_8))
                .toList();
    }

    private static void refused(byte[] file, String reason) {
        assertThatThrownBy(() -> Archives.unpack(file))
                .isInstanceOf(InvalidInput.class)
                .hasMessage(reason);
    }

    @Test
    void aZipGivesItsFilesByTheirBareNames() throws IOException {
        assertThat(unpacked(SampleFiles.zip(
                        "a/", "", "a/Zoë.txt", "1", "..\\b.txt", "2", "__MACOSX/a/._x", "3", "a/.DS_Store", "4")))
                .containsExactly("Zoë.txt=1", "b.txt=2");
        assertThat(unpacked(SampleFiles.zip())).isEmpty();
    }

    @Test
    void aDocumentIsNoArchive() throws IOException {
        for (String format : List.of("xlsx", "ods", "xls", "csv")) {
            byte[] document = SampleFiles.roster(format);
            assertThat(Archives.unpack(document)).isEmpty();
            assertThat(Archives.unpack(zip(document)).orElseThrow())
                    .singleElement()
                    .extracting(Archives.Member::bytes)
                    .isEqualTo(document);
        }
        assertThat(Archives.unpack(new byte[0])).isEmpty();
    }

    @Test
    void aTnefFileGivesLongNamesWhereItHasThem() {
        assertThat(unpacked(tnef(
                        attachment("list.csv", LIST),
                        attachment("SHORTL~1.CSV", LIST),
                        longName("Shortlist of Zoë.csv"),
                        attachment("", LIST))))
                .containsExactly("list.csv=a,b", "Shortlist of Zoë.csv=a,b", "attachment=a,b");
    }

    @Test
    void archivesAreOpenedThreeDeep() throws IOException {
        byte[] three = zip(tnef(attachment("in.zip", zip(LIST))));
        assertThat(unpacked(three)).containsExactly("file0=a,b");
        refused(zip(three), "it has archives more than 3 deep");
    }

    @Test
    void anArchiveIsReadAtEachLimitAndRefusedOnePastIt() throws IOException {
        byte[] fifty = zip(new byte[50][1]);
        assertThat(unpacked(zip(fifty))).hasSize(50);
        refused(zip(fifty, LIST), "it holds more than 50 files");
        refused(zip(new byte[10_001][0]), "it has more than 10,000 parts");

        byte[] largest = new byte[10 * MB];
        assertThat(Archives.unpack(zip(largest, largest, new byte[4 * MB])).orElseThrow())
                .hasSize(3);
        refused(zip(largest, largest, new byte[4 * MB + 1]), "it is larger than 24 MB unpacked");
        refused(zip(new byte[10 * MB + 1]), "it holds a file larger than 10 MB");
    }

    @Test
    void aPasswordAndDamageAreNamed() throws IOException {
        byte[] file = zip(LIST);
        int directory = new String(file, ISO_8859_1).indexOf("PK\u0001\u0002");
        refused(Arrays.copyOf(file, directory), "it is damaged");
        file[directory + 16] ^= 1;
        refused(file, "it is damaged");
        file[directory + 8] |= 1;
        refused(file, "it needs a password");
    }

    @Test
    void falseLengthsAndCountsInATnefFileAreRefused() {
        refused(tnef(new byte[] {2}, numbers(0x6800f, Integer.MAX_VALUE)), "it is damaged");
        refused(tnef(attribute(0x69005, numbers(1, 0x3707001f, 1, Integer.MAX_VALUE))), "it is damaged");
        for (int type : new int[] {0, 1, 2, 3, 5, 0x0b, 0x14, 0x1e, 0x40, 0x48, 0x102}) {
            refused(tnef(attribute(0x69005, numbers(1, 0x37071000 | type, Integer.MAX_VALUE))), "it is damaged");
        }
    }

    @Property(tries = 500, seed = "11")
    void aDamagedArchiveIsReadOrRefused(@ForAll long seed, @ForAll boolean zipped, @ForAll boolean wrapped)
            throws IOException {
        byte[] whole = zipped ? zip(LIST, zip(LIST)) : tnef(attachment("A~1.CSV", LIST), longName("A list.csv"));
        byte[] file = SampleFiles.damaged(whole, new Random(seed));
        try {
            assertThat(Archives.unpack(wrapped ? zip(file) : file).orElse(List.of()))
                    .allMatch(member -> !member.name().isEmpty());
        } catch (InvalidInput refusal) {
            assertThat(refusal.reason()).startsWith("it ").doesNotContain(";");
        }
    }

    private static byte[] zip(byte[]... files) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(file)) {
            for (int index = 0; index < files.length; index++) {
                ZipEntry entry = new ZipEntry("file" + index);
                entry.setTimeLocal(LocalDateTime.of(2026, 1, 1, 0, 0));
                zip.putNextEntry(entry);
                zip.write(files[index]);
            }
        }
        return file.toByteArray();
    }

    private static byte[] tnef(byte[]... attributes) {
        return joined(numbers(0x223e9f78), new byte[2], joined(attributes));
    }

    private static byte[] attachment(String name, byte[] content) {
        return joined(
                attribute(0x69002, new byte[14]),
                attribute(0x18010, (name + "\0").getBytes(ISO_8859_1)),
                attribute(0x6800f, content));
    }

    private static byte[] longName(String name) {
        byte[] text = (name + "\0").getBytes(UTF_16LE);
        return attribute(0x69005, joined(numbers(1, 0x3707001f, 1, text.length), text, new byte[text.length % 4]));
    }

    private static byte[] attribute(int kind, byte[] value) {
        int sum = IntStream.range(0, value.length)
                .map(index -> value[index] & 0xff)
                .sum();
        return joined(new byte[] {2}, numbers(kind, value.length), value, Arrays.copyOf(numbers(sum), 2));
    }

    private static byte[] numbers(int... numbers) {
        byte[] bytes = new byte[Integer.BYTES * numbers.length];
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(numbers);
        return bytes;
    }

    private static byte[] joined(byte[]... pieces) {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        Arrays.stream(pieces).forEach(whole::writeBytes);
        return whole.toByteArray();
    }
}
