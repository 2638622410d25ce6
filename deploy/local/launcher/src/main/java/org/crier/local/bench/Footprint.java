package org.crier.local.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.local.setup.Home;
import org.crier.model.InvalidInput;
import org.crier.runtime.settings.Service;
import org.crier.sandbox.rig.Child;

/** The memory and processor time of a running stack, from Linux's {@code /proc}. */
final class Footprint {
    private static final Pattern RESIDENT = Pattern.compile("VmRSS:\\s+(\\d+) kB");

    private final Map<String, ProcessHandle> processes = new TreeMap<>();
    private Map<String, Long> peak = Map.of();

    Footprint(Child up) {
        up.family().forEach(process -> processes.put(nameOf(process), process));
    }

    void sample() {
        Map<String, Long> now = new HashMap<>();
        processes.forEach((name, process) -> now.put(name, residentKilobytes(name, process)));
        if (total(now) > total(peak)) {
            peak = now;
        }
    }

    double peakMegabytes() {
        return total(peak) / 1024.0;
    }

    Map<String, Duration> cpu() {
        return processes.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        entry -> entry.getValue().info().totalCpuDuration().orElse(Duration.ZERO)));
    }

    double percentOfACoreOver(Duration span) throws InterruptedException {
        Duration before = totalCpu();
        Thread.sleep(span.toMillis());
        return 100.0 * totalCpu().minus(before).toMillis() / span.toMillis();
    }

    private Duration totalCpu() {
        return cpu().values().stream().reduce(Duration.ZERO, Duration::plus);
    }

    /** Each process's share of the peak, and the processor time that it has used since then. */
    String breakdown(Map<String, Duration> cpuBefore) {
        Map<String, Duration> cpu = cpu();
        return processes.keySet().stream()
                .map(name -> String.format(
                        Locale.ROOT,
                        "  %-28s %4d MB %6.1f s of CPU%n",
                        name,
                        peak.getOrDefault(name, 0L) / 1024,
                        cpu.getOrDefault(name, Duration.ZERO)
                                        .minus(cpuBefore.getOrDefault(name, Duration.ZERO))
                                        .toMillis()
                                / 1000.0))
                .collect(Collectors.joining());
    }

    private static long total(Map<String, Long> kilobytes) {
        return kilobytes.values().stream().mapToLong(Long::longValue).sum();
    }

    private static String nameOf(ProcessHandle process) {
        String command = process.info().commandLine().orElse("");
        return Stream.concat(
                        Stream.of(Home.ALL_IN_ONE), Stream.of(Service.values()).map(Service::module))
                .filter(module -> command.contains(module + "/"))
                .findAny()
                .orElse("launcher, broker, database");
    }

    private static long residentKilobytes(String name, ProcessHandle process) {
        try {
            Matcher resident =
                    RESIDENT.matcher(Files.readString(Path.of("/proc", String.valueOf(process.pid()), "status")));
            if (resident.find()) {
                return Long.parseLong(resident.group(1));
            }
            throw new NoSuchFileException("VmRSS");
        } catch (IOException e) {
            throw new InvalidInput(name + " ended during the benchmark, so its figures would not hold; see the logs");
        }
    }
}
