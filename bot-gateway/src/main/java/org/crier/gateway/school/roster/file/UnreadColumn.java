package org.crier.gateway.school.roster.file;

import java.util.List;

/** A column whose heading is not understood, with a few of its values, so that an admin can say what it holds. */
public record UnreadColumn(String heading, List<String> samples) {}
