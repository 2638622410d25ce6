package org.crier.gateway.http.limits;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/**
 * So many bytes, lent in the order in which they are asked for. A small share never overtakes a large one, so the large
 * one's turn is sure to come. Waiting takes no thread.
 */
public final class MemoryBudget {
    /** Closing it gives the bytes back, or gives up the wait for them. */
    public final class Share implements AutoCloseable {
        private final long bytes;
        private final CompletableFuture<Share> granted = new CompletableFuture<>();
        private boolean held;

        private Share(long bytes) {
            this.bytes = bytes;
        }

        public CompletableFuture<Share> granted() {
            return granted;
        }

        @Override
        public void close() {
            giveBack(this);
            grantInOrder();
        }
    }

    private final Set<Share> waiting = new LinkedHashSet<>();
    private final long total;
    private long lent;

    public MemoryBudget(long total) {
        this.total = total;
    }

    /** Whoever asks for more than there is gets all of it. */
    public Share ask(long bytes) {
        Share share = new Share(Math.min(bytes, total));
        synchronized (this) {
            waiting.add(share);
        }
        grantInOrder();
        return share;
    }

    private synchronized void giveBack(Share share) {
        waiting.remove(share);
        lent -= share.held ? share.bytes : 0;
        share.held = false;
    }

    /** Those who waited are told outside the lock, since their work may begin on this thread. */
    private void grantInOrder() {
        takeThoseThatFit().forEach(share -> share.granted.complete(share));
    }

    private synchronized List<Share> takeThoseThatFit() {
        List<Share> fitting = new ArrayList<>();
        for (Iterator<Share> queue = waiting.iterator(); queue.hasNext(); ) {
            Share next = queue.next();
            if (lent + next.bytes > total) {
                break;
            }
            queue.remove();
            lent += next.bytes;
            next.held = true;
            fitting.add(next);
        }
        return fitting;
    }
}
