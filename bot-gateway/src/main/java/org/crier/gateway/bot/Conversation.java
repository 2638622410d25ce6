package org.crier.gateway.bot;

/** What a message that is no command may belong to. It is offered to these in this order. */
public enum Conversation {
    /** First, since an answer meant for one parent must never become a message to many. */
    REPLY,
    DRAFT,
    /** A file whose caption says that it is the list of students. */
    STUDENT_LIST,
    /** A file that no draft has asked for. */
    UPLOAD,
    /** The answer to one of the bot's questions. */
    ANSWER,
    /** What a parent writes that belongs to nothing else is for the school. */
    TO_SCHOOL,
    /** Last, so that nothing which is meant for a person is taken for a question to the bot. */
    PLAIN_WORDS
}
