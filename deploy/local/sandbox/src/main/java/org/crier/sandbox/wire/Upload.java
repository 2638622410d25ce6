package org.crier.sandbox.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

/** A file with its name. */
public final class Upload {
    private final String name;
    private final byte[] content;

    public Upload(String name, byte[] content) {
        this.name = name;
        this.content = content;
    }

    public String name() {
        return name;
    }

    public byte[] content() {
        return content;
    }

    public String text() {
        return new String(content, UTF_8);
    }
}
