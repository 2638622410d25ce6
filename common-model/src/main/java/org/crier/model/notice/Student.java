package org.crier.model.notice;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One row of a student list, without mail address or phone number.
 *
 * @param columns the student's own further columns, such as a lab
 */
public record Student(String name, @Nullable String enrollment, List<Detail> columns) {}
