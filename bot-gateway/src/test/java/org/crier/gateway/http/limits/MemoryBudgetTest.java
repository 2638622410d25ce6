package org.crier.gateway.http.limits;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MemoryBudgetTest {
    private final MemoryBudget budget = new MemoryBudget(10);

    @Test
    void sharesAreGrantedUpToTheTotalAndNotPastIt() {
        assertThat(budget.ask(6).granted()).isDone();
        assertThat(budget.ask(4).granted()).isDone();
        assertThat(budget.ask(1).granted()).isNotDone();
    }

    @Test
    void aShareOfEverythingIsNotOvertaken() {
        MemoryBudget.Share first = budget.ask(1);
        MemoryBudget.Share everything = budget.ask(99);
        MemoryBudget.Share last = budget.ask(1);

        first.close();
        assertThat(everything.granted()).isDone();
        assertThat(last.granted()).isNotDone();
        everything.close();
        assertThat(last.granted()).isDone();
    }

    @Test
    void givingUpLetsTheNextInAndClosingTwiceGivesNothingMoreBack() {
        MemoryBudget.Share first = budget.ask(5);
        MemoryBudget.Share impatient = budget.ask(10);
        MemoryBudget.Share next = budget.ask(5);

        impatient.close();
        assertThat(next.granted()).isDone();
        first.close();
        first.close();
        assertThat(budget.ask(6).granted()).isNotDone();
    }
}
