package org.crier.dispatcher.push;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.PushOptions;
import com.mongodb.client.model.UpdateOptions;
import com.mongodb.client.model.Updates;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.bson.conversions.Bson;
import org.crier.kit.store.RecordRepository;
import org.crier.model.delivery.PushDevices;
import org.crier.runtime.store.Documents;

@Singleton
public class PushDeviceRepository implements RecordRepository<PushDevices, Long> {
    @Override
    public void ensureIndexes() {
        store().indexed("devices.endpoint");
    }

    boolean any() {
        return findAll().firstResultOptional().isPresent();
    }

    Set<Long> withDevice(Collection<Long> chats) {
        return listByIds(chats).stream()
                .filter(own -> !own.devices().isEmpty())
                .map(PushDevices::id)
                .collect(Collectors.toSet());
    }

    /** Takes the device from whoever had it. Past the most, this person's oldest goes. */
    void assign(long chatId, PushDevices.Device device, int most) {
        mongoCollection().updateMany(Filters.eq("devices.endpoint", device.endpoint()), without(device.endpoint()));
        mongoCollection()
                .updateOne(
                        Filters.eq("_id", chatId),
                        Updates.pushEach("devices", List.of(Documents.value(device)), new PushOptions().slice(-most)),
                        new UpdateOptions().upsert(true));
    }

    void remove(long chatId, String endpoint) {
        store().update(chatId, without(endpoint));
    }

    private static Bson without(String endpoint) {
        return Updates.pull("devices", Filters.eq("endpoint", endpoint));
    }
}
