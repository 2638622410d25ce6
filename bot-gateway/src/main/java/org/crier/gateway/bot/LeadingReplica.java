package org.crier.gateway.bot;

/** Of several gateways, only one acts on updates and answers them. */
public interface LeadingReplica {
    /** Whether this gateway is that one just now. */
    boolean leading();
}
