package dev.backlit.calc.sizing;

import static dev.backlit.api.Unit.AMPERE;
import static dev.backlit.api.Unit.VOLT;
import static dev.backlit.api.Unit.WATT;

import dev.backlit.api.chip.Advice;
import dev.backlit.api.chip.Board;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.Label;
import dev.backlit.api.design.Part;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.design.PartKind;
import dev.backlit.calc.circuit.Envelope;
import dev.backlit.calc.circuit.Excursions;
import dev.backlit.calc.circuit.GateVoltages;
import dev.backlit.calc.circuit.LastingShort;
import dev.backlit.calc.circuit.OpenJoinedString;
import dev.backlit.calc.circuit.ShortPulse;
import dev.backlit.calc.circuit.Stress;
import dev.backlit.calc.port.Simulator;
import dev.backlit.calc.results.SizedPart;
import dev.backlit.calc.values.CommonRatings;
import dev.backlit.calc.values.Phrases;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Gives each part the ratings to buy, and what else a buyer must meet, where the design states none. */
final class PurchaseRatings {
    /** The rating to buy as a multiple of the stress in a fault that lasts; assumed. */
    private static final double FAULT_MARGIN = 1.25;

    /** A string MOSFET must be a logic-level type, for its pin to follow its gate as closely as is assumed. */
    private static final double LOGIC_LEVEL = 4.5;

    private record Need(double value, String reason, String source) {}

    private PurchaseRatings() {}

    /** Fills the ratings in, and returns them by part. */
    static Map<PartKey, List<SizedPart.Rating>> fill(Worksheet sheet, Simulator simulator) {
        Envelope envelope = Envelope.assumed(sheet.board());
        Map<PartKey, List<SizedPart.Rating>> all = new LinkedHashMap<>();
        List<OpenJoinedString.Load> withStringOpen =
                OpenJoinedString.of(envelope).map(OpenJoinedString::loads).orElse(List.of());
        for (Stress stress : envelope.stresses()) {
            OptionalDouble given = sheet.part(stress.key()).figure(stress.figure());
            if (given.isPresent() || stress.listed()) {
                Need usual = new Need(stress.needed(), stress.reason(), stress.source());
                Need need = inShort(envelope, stress)
                        .or(() -> withStringOpen.stream()
                                .filter(load -> load.key().equals(stress.key()) && load.figure() == stress.figure())
                                .map(PurchaseRatings::lasting)
                                .findFirst())
                        .filter(other -> other.value() > usual.value())
                        .orElse(usual);
                all.computeIfAbsent(stress.key(), key -> new ArrayList<>()).add(buy(sheet, stress, need, given));
            }
        }
        specifyGateVoltages(sheet, envelope);
        specifyDielectrics(sheet);
        coverSurge(sheet, envelope, all, simulator);
        return all;
    }

    private static SizedPart.Rating buy(Worksheet sheet, Stress stress, Need need, OptionalDouble given) {
        double value = given.orElse(CommonRatings.atLeast(stress.key(), stress.figure(), need.value()));
        sheet.put(stress.key(), sheet.part(stress.key()).with(stress.figure(), value));
        return new SizedPart.Rating(
                stress.figure(), value, need.value(), given.isPresent(), need.reason(), need.source());
    }

    /** It comes last, since the other ratings shape the circuit that is simulated. */
    private static void coverSurge(
            Worksheet sheet, Envelope envelope, Map<PartKey, List<SizedPart.Rating>> all, Simulator simulator) {
        Need surge = null;
        for (Stress stress : envelope.stresses()) {
            List<SizedPart.Rating> ratings = stress.isSetBySurges() ? all.get(stress.key()) : null;
            for (int i = 0; ratings != null && i < ratings.size(); i++) {
                SizedPart.Rating rating = ratings.get(i);
                if (rating.figure() == stress.figure() && !rating.given()) {
                    surge = surge != null ? surge : surgeOf(sheet.board(), simulator);
                    if (surge.value() > rating.needed()) {
                        ratings.set(i, buy(sheet, stress, surge, OptionalDouble.empty()));
                    }
                }
            }
        }
    }

    private static Need surgeOf(Board board, Simulator simulator) {
        Excursions excursions = new Excursions(Envelope.stated(board), simulator);
        Excursions.Excursion surge = excursions.highestSurge();
        return new Need(
                surge.response().highestCurrent(),
                AMPERE.format(surge.response().highestCurrent()) + ", the peak "
                        + surge.cause().words() + " at " + VOLT.format(surge.supply()),
                "assumed: " + excursions.corner(surge));
    }

    private static Need lasting(OpenJoinedString.Load load) {
        return new Need(
                FAULT_MARGIN * load.value(),
                Phrases.number(FAULT_MARGIN) + " x " + load.figure().unit().format(load.value()) + ", with "
                        + OpenJoinedString.WORDS,
                Advice.OWN);
    }

    private static Optional<Need> inShort(Envelope envelope, Stress stress) {
        PartKey key = stress.key();
        if (stress.figure() != Figure.POWER_RATING || !LastingShort.PASS_DEVICES.contains(key)) {
            return Optional.empty();
        }
        LastingShort fault = LastingShort.of(envelope);
        double watts = fault.watts(envelope.board(), key);
        ShortPulse pulse = ShortPulse.of(envelope, key);
        if (pulse.equivalentWatts() > FAULT_MARGIN * watts) {
            return Optional.of(new Need(
                    pulse.equivalentWatts(),
                    WATT.format(pulse.equivalentWatts()) + ", which heats it as much as " + pulse.words(),
                    Advice.OWN));
        }
        String reason = Phrases.number(FAULT_MARGIN) + " x " + WATT.format(watts) + ", the lasting loss with "
                + fault.words(envelope.board());
        return Optional.of(new Need(FAULT_MARGIN * watts, reason, Advice.OWN));
    }

    /** An on-resistance that the design gives holds at whatever gate voltage its maker names, so none is put beside it. */
    private static void specifyGateVoltages(Worksheet sheet, Envelope envelope) {
        for (PartKey key : List.of(PartKey.MOSFET, PartKey.DISCONNECT, PartKey.STRING_MOSFET)) {
            Part given = sheet.given().part(key).orElse(Part.FITTED);
            if (sheet.board().isFitted(key)
                    && given.figure(Figure.GATE_VOLTAGE).isEmpty()
                    && given.figure(Figure.RDS_ON).isEmpty()) {
                double drive = GateVoltages.of(envelope, key).min();
                drive = key.equals(PartKey.STRING_MOSFET) ? Math.min(drive, LOGIC_LEVEL) : drive;
                sheet.put(key, sheet.part(key).with(Figure.GATE_VOLTAGE, CommonRatings.specifiedDrive(drive)));
            }
        }
    }

    private static void specifyDielectrics(Worksheet sheet) {
        for (PartKey key : sheet.board().design().parts().keySet()) {
            Part part = sheet.part(key);
            if (key.kind() == PartKind.CERAMIC_CAPACITOR
                    && sheet.isFree(key)
                    && part.label(Label.DIELECTRIC).isEmpty()) {
                sheet.put(key, part.with(Label.DIELECTRIC, "X7R"));
            }
        }
    }
}
