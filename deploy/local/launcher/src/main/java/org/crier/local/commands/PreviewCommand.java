package org.crier.local.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.crier.local.setup.Home;
import org.crier.local.setup.Setup;
import org.crier.runtime.settings.Service;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "preview",
        description = "Show how notices would be read and sent. Nothing needs to be running.",
        customSynopsis = "crier preview [--json] FILE")
public final class PreviewCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "Notices as JSON Lines. With --json, each gives one line of JSON.")
    List<String> arguments = new ArrayList<>();

    @Override
    public Integer call() throws Exception {
        return Home.current()
                .runTool(
                        Service.FORMATTER,
                        "org.crier.formatter.preview.PreviewMain",
                        arguments,
                        Setup.current().env());
    }
}
