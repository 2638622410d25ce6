package org.crier.clients;

import org.eclipse.microprofile.rest.client.annotation.RegisterProvider;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;

@RegisterRestClient(configKey = "formatter")
@RegisterProvider(ServiceTokenFilter.class)
@ServiceCall
public interface FormatterRestClient extends ServiceRestClient {}
