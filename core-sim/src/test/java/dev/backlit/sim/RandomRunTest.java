package dev.backlit.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.backlit.sim.RandomRun.Scope;
import dev.backlit.sim.circuit.Segment;
import dev.backlit.sim.solver.SolverException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code -Dbacklit.cases=1000000} runs more cases, and {@code -Dbacklit.seed=N} starts at that one. */
class RandomRunTest {
    @ParameterizedTest
    @CsvSource({"IDEAL_PARTS, 400", "REAL_PARTS, 120", "FAILING_PARTS, 120"})
    void everyRunEndsAndKeepsItsBooks(Scope scope, int cases) {
        assertThat(RandomRun.failures(cases, seed -> check(seed, scope))).isEmpty();
    }

    /** Each of these once showed a missed event, or a threshold's margin at work in the circuit. */
    @ParameterizedTest
    @ValueSource(longs = {24114, 34826, 41670, 74165, 93876, 105547, 108481, 133902, 180192, 242422, 391571, 526742})
    void hardCasesKeepTheirBooks(long seed) {
        check(seed, Scope.IDEAL_PARTS);
    }

    /** Each has a PMOS and no ceramic on its input, which falls under UVLO as soon as the PMOS closes. */
    @ParameterizedTest
    @ValueSource(longs = {546, 1795})
    void aLockoutThatUndoesItsOwnCauseDoesNotChatter(long seed) {
        check(seed, Scope.REAL_PARTS);
    }

    static void check(long seed, Scope scope) {
        RandomRun run = new RandomRun(seed, scope);
        Ledger ledger = new Ledger();
        Steps steps = new Steps();
        TransientResult result;
        try {
            result = Transient.run(run.board, run.scenario, ledger, steps);
        } catch (SolverException refusal) {
            assertThat(steps.shortestReach * run.board.switchingFrequency())
                    .as("seed %d may be refused only for ringing far above its clock: %s", seed, refusal)
                    .isLessThan(1e-4);
            return;
        }
        Measurement whole = result.lastWindow();
        double everyFigure = whole.signals().values().stream()
                .mapToDouble(signal -> signal.mean() + signal.min() + signal.max())
                .sum();
        assertThat(everyFigure).as("seed %d: figures", seed).isFinite();
        assertThat(steps.seconds).as("seed %d: time", seed).isCloseTo(result.duration(), withinPercentage(1e-3));
        assertThat(steps.events).as("seed %d: events", seed).isLessThan(200 * result.periods() + 20_000);
        assertThat(steps.leastCurrent).as("seed %d: current", seed).isGreaterThan(-1e-6);
        assertThat(whole.of(Signal.COMP).min()).as("seed %d: COMP", seed).isGreaterThan(1 - 1e-4);
        assertThat(whole.of(Signal.COMP).max()).as("seed %d: COMP", seed).isLessThan(run.board.compCeiling() + 1e-4);
        assertThat(ledger.energyImbalance()).as("seed %d: energy", seed).isLessThan(1e-4);
        assertThat(ledger.chargeImbalance()).as("seed %d: charge", seed).isLessThan(1e-4);
        assertThat(ledger.fluxImbalance()).as("seed %d: flux", seed).isLessThan(1e-4);
    }

    /** Watches the solver's own steps, whose current no reading has cut off at 0. */
    private static final class Steps implements Observer {
        long events;
        double seconds;
        double leastCurrent;
        double shortestReach = Double.POSITIVE_INFINITY;

        @Override
        public void accept(Stretch stretch) {
            Segment segment = ((LiveStretch) stretch).segment;
            double reach = segment.path.system().reach();
            events += segment.duration < reach ? 1 : 0;
            seconds += stretch.end() - stretch.start();
            shortestReach = Math.min(shortestReach, reach);
            boolean reversible = ((LiveStretch) stretch).readout.circuit.isReversible();
            for (double time = segment.duration; !reversible && time > segment.duration / 10; time /= 2) {
                segment.path.focus(time);
                leastCurrent = Math.min(leastCurrent, segment.path.state(0, time));
            }
        }
    }
}
