package org.crier.dispatcher.push;

import jakarta.inject.Singleton;
import java.util.List;
import org.crier.model.InvalidInput;
import org.crier.model.delivery.DispatcherApi;
import org.crier.model.delivery.PushDevices;
import org.crier.model.delivery.PushDevices.Device;
import org.crier.runtime.settings.Env;

/** Checks and keeps the browsers' push subscriptions. */
@Singleton
public class PushDeviceService {
    private static final int MOST_FOR_A_PERSON = 10;
    private static final int LONGEST_ENDPOINT = 2048;

    private final PushDeviceRepository subscriptions;
    private final PushHostAllowList services;

    public PushDeviceService(PushDeviceRepository subscriptions, Env env) {
        this.subscriptions = subscriptions;
        this.services = PushHostAllowList.from(env);
    }

    /** A browser belongs to whoever last subscribed on it, so that a shared one does not show another's messages. */
    public int add(DispatcherApi.PushWish wish) {
        String endpoint = InvalidInput.required(wish.endpoint(), "endpoint");
        InvalidInput.unless(
                endpoint.length() <= LONGEST_ENDPOINT && services.allows(endpoint),
                "endpoint is not at a push service that Crier knows");
        Device device = new Device(
                endpoint,
                InvalidInput.required(wish.p256dh(), "keys.p256dh"),
                InvalidInput.required(wish.auth(), "keys.auth"));
        InvalidInput.unless(P256.isPoint(bytes(device.p256dh())), "keys.p256dh is not a P-256 public key");
        InvalidInput.unless(bytes(device.auth()).length == 16, "keys.auth is not 16 bytes of base64url");
        subscriptions.assign(wish.chatId(), device, MOST_FOR_A_PERSON);
        return of(wish.chatId()).size();
    }

    public int remove(long chatId, String endpoint) {
        subscriptions.remove(chatId, endpoint);
        return of(chatId).size();
    }

    /** Imported subscriptions were never checked, and the list of services may have shrunk. */
    List<Device> of(long chatId) {
        return subscriptions.findByIdOptional(chatId).map(PushDevices::devices).orElse(List.of()).stream()
                .filter(device -> services.allows(device.endpoint())
                        && P256.isPoint(bytes(device.p256dh()))
                        && bytes(device.auth()).length == 16)
                .toList();
    }

    private static byte[] bytes(String base64) {
        try {
            return VapidSigner.decode(base64);
        } catch (IllegalArgumentException e) {
            return new byte[0];
        }
    }
}
