package org.crier.gateway.delivery;

import org.crier.model.delivery.DispatcherApi;

/** The copies of notices that people fetched with a button. The gateway sent them, so the dispatcher's ledger lacks them. */
public interface RecallableCopies {
    /** Has the copies of a notice deleted in the background. The notice itself must have been recalled before. */
    DispatcherApi.Recalled recall(String noticeId);
}
