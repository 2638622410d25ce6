package org.crier.local.commands;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.crier.local.setup.ServiceClient;
import org.crier.local.setup.Setup;
import org.crier.model.InvalidInput;
import org.crier.model.notice.RawNotice;
import org.crier.runtime.access.Tokens;
import org.crier.runtime.files.NoticeFile;
import org.crier.runtime.settings.Service;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "publish",
        description = "Send notices to the running installation. One that it already has is not sent again.")
public final class PublishCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "Notices as JSON Lines.")
    Path file = Path.of("");

    @Override
    public Integer call() throws InterruptedException {
        List<RawNotice> notices = NoticeFile.read(file);
        ServiceClient gateway = new ServiceClient(Setup.current(), Service.GATEWAY, Tokens.PUBLISHER);
        for (int done = 0; done < notices.size(); done++) {
            try {
                gateway.post("/api/notices", notices.get(done), Duration.ofSeconds(30));
            } catch (InvalidInput refused) {
                throw new InvalidInput("Stopped after %d of %d notices; publishing the file again is safe. %s"
                        .formatted(done, notices.size(), refused.reason()));
            }
        }
        System.out.println("Published " + notices.size() + (notices.size() == 1 ? " notice." : " notices."));
        return 0;
    }
}
