package org.crier.ingest.webportal.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Base64;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** The portal's scrambling of requests. Its key follows from the date in India, so it hides nothing: TLS does. */
record PortalCipher(LocalDate day) {
    private static final String IV = "dcek9wb8frty1pnm";
    private static final String ALPHABET = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private static final SecureRandom RANDOM = new SecureRandom();

    static PortalCipher at(Instant now) {
        return new PortalCipher(LocalDate.ofInstant(now, WebportalClient.ZONE));
    }

    String dateCode() {
        int date = day.getDayOfMonth();
        int month = day.getMonthValue();
        int year = day.getYear() % 100;
        return IntStream.of(
                        date / 10,
                        month / 10,
                        year / 10,
                        day.getDayOfWeek().getValue() % 7,
                        date % 10,
                        month % 10,
                        year % 10)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining());
    }

    String localName() {
        return encrypt(random(4) + dateCode() + random(5));
    }

    String encrypt(String text) {
        try {
            Cipher cipher = Cipher.getInstance("AES/CBC/PKCS5Padding");
            byte[] key = ("qa8y" + dateCode() + "ty1pn").getBytes(UTF_8);
            cipher.init(Cipher.ENCRYPT_MODE, new SecretKeySpec(key, "AES"), new IvParameterSpec(IV.getBytes(UTF_8)));
            return Base64.getEncoder().encodeToString(cipher.doFinal(text.getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String random(int length) {
        return RANDOM.ints(length, 0, ALPHABET.length())
                .mapToObj(index -> ALPHABET.substring(index, index + 1))
                .collect(Collectors.joining());
    }
}
