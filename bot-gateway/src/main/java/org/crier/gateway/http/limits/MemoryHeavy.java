package org.crier.gateway.http.limits;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an admins' resource whose requests need much memory however small they are, because they unpack a spreadsheet or
 * read a whole list of people. {@link BodyAdmission} lets each of them in alone.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface MemoryHeavy {}
