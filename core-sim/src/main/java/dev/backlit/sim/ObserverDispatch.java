package dev.backlit.sim;

import dev.backlit.api.design.Window;
import dev.backlit.sim.circuit.Converter;
import dev.backlit.sim.circuit.Segment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Hands each segment to the observers whose windows it touches, and tells the converter when none wants any. */
final class ObserverDispatch implements Segment.Tap {
    private static final class Subscription {
        final Observer observer;
        final double from;
        final double to;

        /** How many times the present stretches count for it; 0 where it has counted them already. */
        double repeats = 1;

        /** How many of the coming repeats it has counted already. */
        int counted;

        Subscription(Observer observer) {
            Window window = observer.window();
            this.observer = observer;
            from = window.from();
            to = window.to();
        }

        /** Returns the time up to which it only adds to the same sums, so that one period can stand for many. */
        double sumsUntil() {
            if (observer instanceof Sampler sampler) {
                return Math.min(to, sampler.sliceEnd());
            }
            return observer instanceof Meter || observer instanceof PowerMeter ? to : 0;
        }
    }

    private final Readout readout;
    private final Converter converter;
    private final PriorityQueue<Subscription> waiting =
            new PriorityQueue<>(Comparator.comparingDouble(subscription -> subscription.from));
    private final List<Subscription> watching = new ArrayList<>();
    private @Nullable LiveStretch stretch;

    ObserverDispatch(Readout readout, Converter converter) {
        this.readout = readout;
        this.converter = converter;
    }

    void add(Observer observer) {
        waiting.add(new Subscription(observer));
        converter.setTap(this);
    }

    void clear() {
        waiting.clear();
        watching.clear();
    }

    @Override
    public double accept(Segment segment, double from, double to) {
        if (stretch == null) {
            stretch = new LiveStretch(readout, segment);
        }
        if (stretch.segment != segment) {
            stretch.segment = segment;
        }
        double end = segment.start + to;
        admit(end);
        for (int i = 0; i < watching.size(); i++) {
            Subscription subscription = watching.get(i);
            if (subscription.repeats > 0 && stretch.cut(from, to, subscription.from, subscription.to)) {
                stretch.repeats = subscription.repeats;
                subscription.observer.accept(stretch);
            }
            if (subscription.repeats > 0 && subscription.to <= end) {
                watching.remove(i--);
            }
        }
        return watching.isEmpty() ? nextArrival() : Double.NEGATIVE_INFINITY;
    }

    /** Each observer is served by its own window alone, so that its figures do not depend on who else is watching. */
    @Override
    public int repeat(double start, double span, int count) {
        admit(start + span);
        int unseen = (int) Math.min(count, (nextArrival() - start) / span);
        for (int i = 0; i < watching.size(); i++) {
            unseen = Math.min(unseen, watching.get(i).counted);
        }
        for (int i = 0; i < watching.size(); i++) {
            Subscription subscription = watching.get(i);
            if (subscription.counted > 0) {
                subscription.counted -= Math.max(1, unseen);
                subscription.repeats = 0;
            } else {
                double room = subscription.from <= start ? (subscription.sumsUntil() - start) / span : 1;
                subscription.counted = (int) Math.max(1, Math.min(count, room)) - 1;
                subscription.repeats = subscription.counted + 1;
            }
        }
        return unseen;
    }

    @Override
    public boolean weighEnds(double from, double to, double weight) {
        admit(to);
        boolean any = false;
        for (int i = 0; i < watching.size(); i++) {
            Subscription subscription = watching.get(i);
            boolean sums = subscription.from <= from && to <= subscription.sumsUntil();
            subscription.repeats = sums ? weight : 0;
            any |= sums;
        }
        if (!any) {
            endRepeats();
        }
        return any;
    }

    @Override
    public boolean turnToOthers() {
        boolean any = false;
        for (int i = 0; i < watching.size(); i++) {
            Subscription subscription = watching.get(i);
            subscription.repeats = subscription.repeats > 0 ? 0 : 1;
            any |= subscription.repeats > 0;
        }
        return any;
    }

    @Override
    public void endRepeats() {
        for (int i = 0; i < watching.size(); i++) {
            watching.get(i).repeats = 1;
        }
    }

    private void admit(double time) {
        while (nextArrival() < time) {
            watching.add(waiting.remove());
        }
    }

    private double nextArrival() {
        Subscription next = waiting.peek();
        return next == null ? Double.POSITIVE_INFINITY : next.from;
    }
}
