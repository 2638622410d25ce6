package org.crier.system.operating;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.crier.runtime.settings.Service;
import org.crier.sandbox.chats.Person;
import org.crier.system.harness.LongRun;
import org.crier.system.harness.OutsideStores;
import org.crier.system.harness.Stack;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Another program takes a port in the seconds between the launcher's choosing it and Crier's listening there. */
@LongRun("the fault run in which another program takes ports")
class PortsIT {
    @AutoClose
    private final Stack crier = new Stack().embedded().with(OutsideStores.KAFKA, "");

    private final List<ServerSocket> taken = new ArrayList<>();

    @AfterEach
    void release() throws IOException {
        for (ServerSocket socket : taken) {
            socket.close();
        }
    }

    @Test
    void itsOwnPortsAreReplacedAndTheOperatorsIsWaitedFor() throws IOException {
        crier.launch();
        take("kafka://" + crier.process(Service.GATEWAY).setting(OutsideStores.KAFKA));
        crier.awaitReady();
        assertThat(crier.log()).contains("took the broker's port");
        Person ira = crier.subscriber("Ira");

        String formatter = addressOf(Service.FORMATTER);
        crier.kill(Service.GATEWAY);
        take(formatter);
        crier.awaitLog("the services move to other ports");
        ServerSocket publicPort = take(crier.url());
        crier.awaitLog("is already in use. Stop what listens there, or choose another with WEBHOOK_PORT");
        publicPort.close();

        worksFor(ira);
        assertThat(addressOf(Service.FORMATTER)).isNotEqualTo(formatter);
    }

    @Test
    void aStartThatLosesTheOperatorsPortEndsAndSaysSo() throws IOException {
        crier.launch();
        crier.process(Service.GATEWAY);
        int port = take(crier.url()).getLocalPort();

        crier.awaitLog("crier: Port " + port + " on 127.0.0.1 is already in use");
    }

    @Test
    void servicesThatRunApartMoveTogether() throws IOException {
        crier.split(true).launch();
        take(addressOf(Service.INGEST));
        crier.awaitReady();
        assertThat(crier.log()).contains("took a port of ingest-service");
        Person ira = crier.subscriber("Ira");

        String dispatcher = addressOf(Service.DISPATCHER);
        crier.kill(Service.DISPATCHER);
        take(dispatcher);
        crier.awaitLog("took a port of dispatcher-service");

        worksFor(ira);
    }

    /** The gateway is healthy only when it finds the other three, and the command line has to find them too. */
    private void worksFor(Person subscriber) {
        crier.awaitHealthy();
        crier.publish("The library moves", "<p>To the north wing.</p>");
        subscriber.awaitMessage("The library moves");
        assertThat(crier.rig().data().resolve("running.json")).content().contains(addressOf(Service.FORMATTER));
    }

    private String addressOf(Service service) {
        return crier.process(service).setting(service.urlSetting());
    }

    private ServerSocket take(String url) throws IOException {
        ServerSocket socket = new ServerSocket(URI.create(url).getPort(), 50, InetAddress.getLoopbackAddress());
        taken.add(socket);
        return socket;
    }
}
