package org.crier.sandbox.chats;

/** @param kind photo, video or document */
public record Attachment(String kind, String fileId, String name, long size) {}
