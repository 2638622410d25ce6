package org.crier.runtime.checkup;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.crier.model.InvalidInput;
import org.crier.model.Json;
import org.crier.runtime.settings.Env;

/**
 * Runs on a service's class path, and prints its findings as JSON Lines. Settings are checked by the very code that
 * reads them: every {@code static from(Env)} of the service is called, and then every {@link Probe}.
 */
public final class Checkup {
    private static final String READS_ENV = "(L" + Env.class.getName().replace('.', '/') + ";)";

    private Checkup() {}

    /** @param arguments the service's own jar */
    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        Env env = Env.system();
        List<Finding> findings = new ArrayList<>();
        List<Class<?>> classes = classesThatTakeEnv(Path.of(arguments[0]));
        for (Method reader : classes.stream().flatMap(Checkup::readers).toList()) {
            try {
                reader.setAccessible(true);
                reader.invoke(null, env);
            } catch (InvocationTargetException e) {
                findings.add(Finding.fault(
                        "Settings",
                        e.getCause() instanceof InvalidInput invalid
                                ? invalid.reason()
                                : String.valueOf(e.getCause())));
            }
        }
        if (findings.isEmpty()) {
            for (Class<?> type : classes) {
                if (Probe.class.isAssignableFrom(type)) {
                    findings.addAll(type.asSubclass(Probe.class)
                            .getConstructor()
                            .newInstance()
                            .run(env));
                }
            }
        }
        findings.forEach(finding -> System.out.println(Json.text(finding)));
        System.exit(0);
    }

    private static Stream<Method> readers(Class<?> type) {
        return Stream.of(type.getDeclaredMethods())
                .filter(method -> method.getName().equals("from")
                        && Modifier.isStatic(method.getModifiers())
                        && List.of(method.getParameterTypes()).equals(List.of(Env.class)));
    }

    private static List<Class<?>> classesThatTakeEnv(Path jar) throws IOException, ClassNotFoundException {
        List<Class<?>> found = new ArrayList<>();
        try (ZipFile classes = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(classes.entries())) {
                if (entry.getName().endsWith(".class")
                        && new String(classes.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1)
                                .contains(READS_ENV)) {
                    String name = entry.getName().replaceFirst("\\.class$", "").replace('/', '.');
                    found.add(Class.forName(name, false, Checkup.class.getClassLoader()));
                }
            }
        }
        found.sort(Comparator.comparing(Class::getName));
        return found;
    }
}
