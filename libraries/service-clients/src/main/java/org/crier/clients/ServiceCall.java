package org.crier.clients;

import jakarta.interceptor.InterceptorBinding;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.Optional;
import org.crier.kit.Outages;
import org.crier.model.InvalidInput;

/**
 * Makes a client's failures Crier's own. A 400 is an {@link InvalidInput} with the service's reason. A 404 is empty where
 * the method returns an {@link Optional}. Anything else, or no answer in time, is {@link Outages.Unavailable}.
 */
@InterceptorBinding
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface ServiceCall {}
