package org.crier.runtime.files;

import java.util.Optional;
import java.util.regex.Pattern;

/** The names of the files within an archive. */
final class MemberNames {
    private static final Pattern IGNORED = Pattern.compile("(^|/)(\\._[^/]*|\\.DS_Store|)$");

    private MemberNames() {}

    /** The name without its folders. It is empty for a folder, and for what a system adds unseen. */
    static Optional<String> bare(String pathInArchive) {
        String path = pathInArchive.replace('\\', '/');
        return IGNORED.matcher(path).find() ? Optional.empty() : Optional.of(path.substring(path.lastIndexOf('/') + 1));
    }
}
