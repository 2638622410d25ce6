package org.crier.ingest.remote;

/** Makes the client for a JAX-RS interface, once its address is known to be configured. */
public interface RestClients {
    <T> T create(Class<T> api, Remote remote);
}
