package org.crier.model.people;

import com.fasterxml.jackson.annotation.JsonProperty;

/** What an invite link made of a person. */
public enum Role {
    @JsonProperty("parent")
    PARENT,
    @JsonProperty("staff")
    STAFF,
    @JsonProperty("admin")
    ADMIN
}
