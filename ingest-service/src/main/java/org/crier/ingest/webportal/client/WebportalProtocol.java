package org.crier.ingest.webportal.client;

/** The two ways in which public clients have been seen to talk to the portal. */
public enum WebportalProtocol {
    /** As of 2026: most bodies are encrypted. */
    NEWER,
    /** As of 2024: only the login is. */
    OLDER
}
