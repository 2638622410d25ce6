package org.crier.runtime.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;
import org.apache.poi.hmef.attribute.MAPIAttribute;
import org.apache.poi.hmef.attribute.MAPIStringAttribute;
import org.apache.poi.hmef.attribute.TNEFAttribute;
import org.apache.poi.hmef.attribute.TNEFMAPIAttribute;
import org.apache.poi.hmef.attribute.TNEFProperty;
import org.apache.poi.hmef.attribute.TNEFStringAttribute;
import org.apache.poi.hsmf.datatypes.MAPIProperty;
import org.jspecify.annotations.Nullable;

/**
 * The attachments of a TNEF file, in which Outlook wraps a mail. POI is given one small attribute at a time: its model of
 * a whole message makes room for every length that the file claims, and unpacks the body too.
 */
final class TnefReader {
    static final String SIGNATURE = "x\u009f>\"";

    private static final int HEADER_BYTES = 6;

    /** An attribute begins with its id, its type and its length. */
    private static final int ATTRIBUTE_HEAD_BYTES = 8;

    /** Longer properties hold a whole mail or object, and such an attachment goes by its short name. */
    private static final int MOST_NAMING_BYTES = 64 * 1024;

    private static final int MOST_ATTRIBUTES = 2_000;

    interface Receiver {
        void take(String name, InputStream content) throws IOException;
    }

    private final byte[] file;
    private final Receiver receiver;
    private String shortName = "";
    private String longName = "";
    private @Nullable InputStream content;

    private TnefReader(byte[] file, Receiver receiver) {
        this.file = file;
        this.receiver = receiver;
    }

    /** An attached mail or object is not a file, and is given by its name with no content. */
    static void read(byte[] file, Receiver receiver) throws IOException {
        TnefReader reader = new TnefReader(file, receiver);
        ByteBuffer in = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).position(HEADER_BYTES);
        for (int attributes = 0; in.hasRemaining(); ) {
            byte level = in.get();
            if (level == TNEFProperty.LEVEL_MESSAGE || level == TNEFProperty.LEVEL_ATTACHMENT) {
                require(++attributes <= MOST_ATTRIBUTES);
                reader.readAttribute(in, level == TNEFProperty.LEVEL_ATTACHMENT);
            } else {
                require(level == '\r' || level == '\n' || level == 0);
            }
        }
        reader.endAttachment();
    }

    private void readAttribute(ByteBuffer in, boolean ofAttachment) throws IOException {
        int head = in.position();
        TNEFProperty property = TNEFProperty.getBest(in.getShort() & 0xffff, in.getShort() & 0xffff);
        int length = in.getInt();
        require(length >= 0 && length <= in.remaining());
        int sum = 0;
        for (int left = length; left > 0; left--) {
            sum += in.get() & 0xff;
        }
        boolean sound = in.getShort() == (short) sum;
        if (!ofAttachment) {
            return;
        }
        if (property.equals(TNEFProperty.ID_ATTACHRENDERDATA)) {
            endAttachment();
        } else if (property.equals(TNEFProperty.ID_ATTACHDATA)) {
            require(sound);
            content = new ByteArrayInputStream(file, head + ATTRIBUTE_HEAD_BYTES, length);
        } else if (length <= MOST_NAMING_BYTES
                && (property.equals(TNEFProperty.ID_ATTACHTITLE) || property.equals(TNEFProperty.ID_ATTACHMENT))) {
            readName(TNEFAttribute.create(new ByteArrayInputStream(file, head, in.position() - head)));
        }
    }

    private void readName(TNEFAttribute attribute) {
        if (attribute instanceof TNEFStringAttribute title) {
            shortName = title.getString();
        } else if (attribute instanceof TNEFMAPIAttribute properties) {
            for (MAPIAttribute property : properties.getMAPIAttributes()) {
                if (property.getProperty().equals(MAPIProperty.ATTACH_LONG_FILENAME)
                        && property instanceof MAPIStringAttribute name) {
                    longName = name.getDataString();
                }
            }
        }
    }

    private void endAttachment() throws IOException {
        String name = longName.isBlank() ? shortName : longName;
        if (content != null || !name.isBlank()) {
            receiver.take(
                    name.isBlank() ? "attachment" : name,
                    Objects.requireNonNullElse(content, InputStream.nullInputStream()));
        }
        shortName = "";
        longName = "";
        content = null;
    }

    private static void require(boolean sound) throws IOException {
        if (!sound) {
            throw new IOException("not a sound TNEF file");
        }
    }
}
