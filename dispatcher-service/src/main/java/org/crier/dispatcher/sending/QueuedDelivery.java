package org.crier.dispatcher.sending;

import org.crier.model.delivery.Delivery;

/** A delivery that this replica is to send, from the topic or from the parked ones. */
public final class QueuedDelivery {
    private final Delivery delivery;
    private final DeliveryLane lane;
    private final int partition;
    private final boolean resumed;
    private volatile boolean done;
    private volatile boolean withdrawn;

    public QueuedDelivery(Delivery delivery, DeliveryLane lane, int partition) {
        this(delivery, lane, partition, false);
    }

    QueuedDelivery(Delivery delivery, DeliveryLane lane, int partition, boolean resumed) {
        this.delivery = delivery;
        this.lane = lane;
        this.partition = partition;
        this.resumed = resumed;
    }

    public Delivery delivery() {
        return delivery;
    }

    public DeliveryLane lane() {
        return lane;
    }

    int partition() {
        return partition;
    }

    boolean resumed() {
        return resumed;
    }

    /** Its outcome is stored, or it is parked: its record may be acknowledged. */
    public boolean done() {
        return done;
    }

    void finish() {
        done = true;
    }

    /** Its partition has gone to another replica. */
    void withdraw() {
        withdrawn = true;
    }

    boolean withdrawn() {
        return withdrawn;
    }
}
