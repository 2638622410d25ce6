package org.crier.system.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.JApiClass;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.crier.runtime.settings.Service;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A program compiled against the released common-model or telegram-client still links and compiles. */
class LibraryApiIT {
    @ParameterizedTest
    @ValueSource(strings = {"common-model", "telegram-client"})
    void everyPublicMemberOfTheReleaseIsStillThere(String library) {
        assertThat(breaks(released(library), current(library))).isEmpty();
    }

    @Test
    void aLossWouldBeFound() {
        assertThat(breaks(released("common-model"), current("telegram-client")))
                .contains("org.crier.model.notice.RawNotice");
    }

    private static String breaks(Path before, Path after) {
        Options options = Options.newDefault();
        options.setOutputOnlyModifications(true);
        JarArchiveComparatorOptions comparing = JarArchiveComparatorOptions.of(options);
        PackagedServices.libraries(Service.GATEWAY)
                .forEach(jar -> comparing.getClassPathEntries().add(jar.toString()));
        comparing.getIgnoreMissingClasses().setIgnoreAllMissingClasses(true);
        List<JApiClass> broken = new JarArchiveComparator(comparing)
                        .compare(
                                new JApiCmpArchive(before.toFile(), "released"),
                                new JApiCmpArchive(after.toFile(), "current"))
                        .stream()
                        .filter(type -> !type.isBinaryCompatible() || !type.isSourceCompatible())
                        .collect(Collectors.toCollection(ArrayList::new));
        return broken.isEmpty() ? "" : new StdoutOutputGenerator(options, broken).generate();
    }

    private static Path released(String library) {
        return PackagedServices.RELEASED.resolve(library + ".jar");
    }

    private static Path current(String library) {
        return PackagedServices.libraries(Service.GATEWAY).stream()
                .filter(jar -> jar.getFileName().toString().startsWith("org.crier." + library))
                .findAny()
                .orElseThrow();
    }
}
