package org.crier.model.notice;

/** A named value in plain text. The label is empty where the source gives none. */
public record Detail(String label, String value) {}
