package org.crier.dispatcher.push;

import java.time.Instant;

/** What goes to each of one person's devices. */
record Push(PushNotification notification, boolean urgent, Instant expiresAt) {}
