package org.crier.gateway.school.invites;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.crier.model.people.Role;
import org.crier.runtime.access.MasterSecret;

/**
 * Turns an invite into a start payload and back: 144 bits of HMAC-SHA-256 over the invite, then the invite under
 * AES-CTR with that tag as the counter (the SIV construction). The same invite always gives the same payload, so links
 * need no storing, and two payloads have nothing visible in common.
 */
final class InviteCipher {
    private static final int ID_BYTES = 10;
    private static final int INVITE_BYTES = 1 + ID_BYTES + Integer.BYTES;
    /** With the invite that makes 33 bytes, which base64 writes without spare bits: no payload has a second spelling. */
    private static final int TAG_BYTES = 18;

    private static final Pattern PAYLOAD = Pattern.compile("[A-Za-z0-9_-]{44}");
    /** Printed links hold these positions, so the order is fixed. */
    private static final List<Role> ROLES = List.of(Role.PARENT, Role.STAFF, Role.ADMIN);

    private final byte[] tagKey;
    private final SecretKeySpec cipherKey;

    /** @param epoch changed by each rotation */
    InviteCipher(MasterSecret secret, String epoch) {
        this.tagKey = secret.key("invite-tag/" + epoch);
        this.cipherKey = new SecretKeySpec(secret.key("invite-cipher/" + epoch), "AES");
    }

    String seal(Invite invite) {
        byte[] plain = ByteBuffer.allocate(INVITE_BYTES)
                .put((byte) (invite.role() == null ? -1 : ROLES.indexOf(invite.role())))
                .put(HexFormat.of().parseHex(invite.recordId()))
                .putInt(invite.issue())
                .array();
        byte[] tag = tag(plain);
        return Base64.getUrlEncoder()
                .encodeToString(ByteBuffer.allocate(TAG_BYTES + INVITE_BYTES)
                        .put(tag)
                        .put(crypt(tag, plain))
                        .array());
    }

    /** Empty for a payload that this key did not make. */
    Optional<Invite> open(String payload) {
        if (!PAYLOAD.matcher(payload).matches()) {
            return Optional.empty();
        }
        byte[] sealed = Base64.getUrlDecoder().decode(payload);
        byte[] tag = Arrays.copyOf(sealed, TAG_BYTES);
        byte[] plain = crypt(tag, Arrays.copyOfRange(sealed, TAG_BYTES, sealed.length));
        if (!MessageDigest.isEqual(tag, tag(plain))) {
            return Optional.empty();
        }
        return Optional.of(new Invite(
                plain[0] < 0 ? null : ROLES.get(plain[0]),
                HexFormat.of().formatHex(plain, 1, 1 + ID_BYTES),
                ByteBuffer.wrap(plain).getInt(1 + ID_BYTES)));
    }

    private byte[] tag(byte[] plain) {
        return Arrays.copyOf(MasterSecret.hmac(tagKey, plain), TAG_BYTES);
    }

    private byte[] crypt(byte[] tag, byte[] data) {
        try {
            Cipher cipher = Cipher.getInstance("AES/CTR/NoPadding");
            cipher.init(Cipher.ENCRYPT_MODE, cipherKey, new IvParameterSpec(tag, 0, cipher.getBlockSize()));
            return cipher.doFinal(data);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
