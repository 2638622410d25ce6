package org.crier.sandbox.api;

import org.crier.sandbox.wire.Refusal;

/** Something that goes wrong with one call. */
public sealed interface Fault {
    /** The call has no effect and gets this answer. */
    record Refused(Refusal refusal) implements Fault {}

    /** A proxy's 502 page, which is not JSON. */
    record BadGateway() implements Fault {}

    /** The connection breaks before the call has any effect. */
    record Disconnected() implements Fault {}

    /** The call takes effect, but the connection breaks before the answer. */
    record AnswerLost() implements Fault {}

    static Fault flood(int seconds) {
        return new Refused(Refusal.flood(seconds));
    }

    static Fault badRequest(String reason) {
        return new Refused(Refusal.badRequest(reason));
    }
}
