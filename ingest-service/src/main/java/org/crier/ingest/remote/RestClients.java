package org.crier.ingest.remote;

/** Makes the client for a JAX-RS interface, once its address is known to be configured. */
public interface RestClients {
    /** A method that consumes this sends its body without a Content-Type header. */
    String NO_CONTENT_TYPE = "text/x-unlabelled";

    <T> T create(Class<T> api, Remote remote);
}
