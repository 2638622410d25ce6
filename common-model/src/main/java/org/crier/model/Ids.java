package org.crier.model;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Ids derived from input, so that a replay arrives at the same one. */
public final class Ids {
    private Ids() {}

    /** 20 hex digits: short enough for a button or a start link, long enough never to collide. */
    public static String of(String... parts) {
        return sha256(Json.bytes(parts)).substring(0, 20);
    }

    public static String sha256(byte[] data) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(data));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
