package org.crier.system.harness;

/** Which run of the system tests this is. */
final class TestRun {
    private TestRun() {}

    /** False when tests were picked by name, with {@code -Dit.test} or in an IDE. */
    static boolean isWholeSuite() {
        return Boolean.getBoolean("crier.whole-suite");
    }

    static boolean isCi() {
        return "true".equalsIgnoreCase(System.getenv("CI"));
    }
}
