package dev.backlit.workbench.studies.montecarlo;

import dev.backlit.workbench.studies.measure.Rule;
import dev.backlit.workbench.studies.results.Distribution;
import dev.backlit.workbench.studies.results.Influence;
import dev.backlit.workbench.studies.results.Metric;
import dev.backlit.workbench.studies.results.MonteCarlo.RuleCount;
import dev.backlit.workbench.threads.Workers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.collections.api.factory.primitive.DoubleLists;
import org.eclipse.collections.api.factory.primitive.IntLists;
import org.hipparchus.stat.descriptive.StreamingStatistics;

/**
 * All that is kept of the samples: one number for each metric, and one bit for each rule. Threads fill in different
 * places, and the sums are made afterwards in the samples' order, so that they do not depend on the threads.
 */
final class SampleTable {
    private static final List<Metric> METRICS = List.copyOf(EnumSet.range(Metric.LED_CURRENT, Metric.START_UP_TIME));
    private static final List<Rule> RULES = List.of(Rule.values());
    private static final int MOST_BINS = 40;

    private final double[][] columns;
    private final int[] broken;
    private final List<Correlations> byMetric = new ArrayList<>();
    private final List<Correlations> byRule = new ArrayList<>();

    SampleTable(int runs) {
        columns = new double[METRICS.size()][runs];
        broken = new int[runs];
    }

    /** Enters a sample, counted from 0. */
    void enter(int index, Trial trial) {
        for (int i = 0; i < METRICS.size(); i++) {
            columns[i][index] = trial.metrics().getOrDefault(METRICS.get(i), Double.NaN);
        }
        trial.broken().forEach(rule -> broken[index] |= 1 << RULES.indexOf(rule));
    }

    /** Draws every sample's inputs again, which costs less than keeping them, and sets them beside the outcomes. */
    void correlate(Population population) {
        List<String> names = population.traitNames();
        METRICS.forEach(metric -> byMetric.add(new Correlations(names)));
        RULES.forEach(rule -> byRule.add(new Correlations(names)));
        int everBroken = IntStream.of(broken).reduce(0, (some, more) -> some | more);
        for (int index = 0; index < broken.length; index++) {
            Workers.checkInterrupt();
            double[] traits = population.traits(population.draw(index + 1));
            for (int i = 0; i < METRICS.size(); i++) {
                byMetric.get(i).add(traits, columns[i][index]);
            }
            for (int i = 0; i < RULES.size(); i++) {
                if (bit(everBroken, i) == 1) {
                    byRule.get(i).add(traits, bit(broken[index], i));
                }
            }
        }
    }

    private static int bit(int bits, int place) {
        return (bits >> place) & 1;
    }

    int passed() {
        return (int) IntStream.of(broken).filter(bits -> bits == 0).count();
    }

    List<RuleCount> rules() {
        List<RuleCount> rules = new ArrayList<>();
        for (int i = 0; i < RULES.size(); i++) {
            int place = i;
            IntStream samples = IntStream.rangeClosed(1, broken.length).filter(n -> bit(broken[n - 1], place) == 1);
            rules.add(new RuleCount(
                    RULES.get(i).label(),
                    RULES.get(i).description(),
                    IntLists.immutable.with(samples.toArray()),
                    byRule.get(i).strongest()));
        }
        rules.sort(Comparator.comparingInt(rule -> -rule.samples().size()));
        return rules;
    }

    /** Hands the columns over, one at a time so that they are never all held twice. */
    Map<Metric, Distribution> takeDistributions() {
        Map<Metric, Distribution> all = new EnumMap<>(Metric.class);
        for (int i = 0; i < METRICS.size(); i++) {
            if (DoubleStream.of(columns[i]).anyMatch(Double::isFinite)) {
                all.put(METRICS.get(i), distribution(columns[i], byMetric.get(i).strongest()));
            }
            columns[i] = new double[0];
        }
        return all;
    }

    private static Distribution distribution(double[] values, List<Influence> influences) {
        StreamingStatistics sums = new StreamingStatistics();
        DoubleStream.of(values).filter(Double::isFinite).forEachOrdered(sums);
        double min = sums.getMin();
        double max = sums.getMax();
        int[] counts =
                new int[min == max ? 1 : (int) Math.min(MOST_BINS, Math.ceil(2 * Math.cbrt((double) sums.getN())))];
        double width = (max - min) / counts.length;
        DoubleStream.of(values)
                .filter(Double::isFinite)
                .forEachOrdered(value -> counts[
                        value == max
                                ? counts.length - 1
                                : Math.min(counts.length - 1, (int) ((value - min) / width))]++);
        List<Distribution.Bin> bins = new ArrayList<>();
        for (int i = 0; i < counts.length; i++) {
            bins.add(new Distribution.Bin(
                    min + i * width, i == counts.length - 1 ? max : min + (i + 1) * width, counts[i]));
        }
        return new Distribution(
                sums.getMean(),
                sums.getStandardDeviation(),
                min,
                max,
                bins,
                influences,
                DoubleLists.immutable.with(values));
    }
}
