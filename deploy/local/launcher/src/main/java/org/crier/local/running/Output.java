package org.crier.local.running;

/** The one log of a local installation: the lines of all services, each under its name. */
final class Output {
    void say(String message) {
        line("crier", message);
    }

    synchronized void line(String source, String line) {
        System.out.println(line.startsWith("{") ? line : "%-10s | %s".formatted(source, line));
    }
}
