package org.crier.gateway.http.api;

import java.util.List;

/**
 * One page of a list, as the API answers it.
 *
 * @param page counted from 1; one past the last has no items
 * @param total the length of the whole list
 */
public record Paged<T>(List<T> items, int page, int size, long total, int pages) {}
