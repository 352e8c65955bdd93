package dev.backlit.calc.sizing;

import dev.backlit.api.Problem;
import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.LedDriverChip;
import dev.backlit.api.design.Design;
import dev.backlit.api.design.Part;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.physics.SparePins;
import dev.backlit.calc.circuit.Dimmed;
import dev.backlit.calc.circuit.Envelope;
import dev.backlit.calc.circuit.LossTable;
import dev.backlit.calc.circuit.SlewResponse;
import dev.backlit.calc.circuit.WorkingPoints;
import dev.backlit.calc.port.Simulator;
import dev.backlit.calc.results.SizedDesign;
import dev.backlit.calc.results.SizedPart;
import dev.backlit.calc.values.Phrases;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Runs the steps of sizing in the order in which they need each other. */
public final class Sizer {
    /** Values in ohms, farads and henries that let the board be solved until each part's own step has run. */
    private static final Map<PartKey, Double> PLACEHOLDERS = Map.of(
            PartKey.INDUCTOR, 100e-6,
            PartKey.C_OUT, 10e-6,
            PartKey.R_OVP_HIGH, 300e3,
            PartKey.R_OVP_LOW, OvpDivider.LOW_LEG,
            PartKey.R_COMP, 0.0,
            PartKey.C_COMP, 100e-9);

    private static final double PLACEHOLDER_SENSE = 0.01;

    private final Worksheet sheet;
    private final Simulator simulator;

    /** Sizes a design on a chip, as nearly as it can be met. */
    public Sizer(LedDriverChip chip, Design design) {
        this(chip, design, Simulator.NONE);
    }

    /** Sizes a design, and asks a simulator for the peaks that the ratings must cover. */
    public Sizer(LedDriverChip chip, Design design, Simulator simulator) {
        this.simulator = simulator;
        Board board = Board.of(chip, design);
        PartSlots.verify(board);
        sheet = new Worksheet(board);
        ProgrammingParts.sizeCurrent(sheet);
        ProgrammingParts.sizeFrequency(sheet);
        SmallParts.fitTransistors(sheet);
        SmallParts.fitSemiconductors(sheet);
        SmallParts.fitFixtures(sheet);
        SmallParts.fitSupplyParts(sheet);
        putPlaceholders();
        SupportParts.limitDisconnect(sheet);
        SupportParts.fitAroundDisconnect(sheet);
        PowerPath.size(sheet);
        OutputCapacitors.size(sheet);
        if (board.datasheet().hasOvpDivider()) {
            OvpDivider.shieldPins(sheet);
            GateBias.size(sheet);
            OvpDivider.size(sheet);
        } else {
            FixedOvp.verify(sheet);
            GateBias.size(sheet);
        }
        OutputCapacitors.buy(sheet);
        InputCapacitors.size(sheet);
        closeLoop();
        LatchingLimit.clear(sheet, () -> {
            if (!board.datasheet().hasInternalCompensation()) {
                Compensation.size(sheet);
            }
        });
    }

    private void putPlaceholders() {
        Set<PartKey> possible = PartSlots.possible(sheet.board());
        if (possible.contains(PartKey.R_COMP) && !sheet.part(PartKey.R_COMP).fitted()) {
            // With no resistor, the capacitor goes straight to ground.
            sheet.put(PartKey.R_COMP, Part.of(0));
        }
        for (Map.Entry<PartKey, Double> placeholder : PLACEHOLDERS.entrySet()) {
            if (possible.contains(placeholder.getKey())) {
                sheet.offer(placeholder.getKey(), placeholder.getValue());
            }
        }
        if (!sheet.board().datasheet().hasInternalSwitch()) {
            sheet.offer(PartKey.R_SENSE, PLACEHOLDER_SENSE);
        }
    }

    private void closeLoop() {
        if (sheet.board().datasheet().hasInternalCompensation()) {
            return;
        }
        Miss miss = Compensation.size(sheet);
        for (boolean throughout : new boolean[] {false, true}) {
            boolean atAnyCost = !miss.isNone() && SparePins.lookOpen(sheet.board());
            boolean dimmed = atAnyCost || !ridesThroughDimming();
            boolean wanted = dimmed
                    || (OvpDivider.isFree(sheet)
                            && !SlewResponse.ridesThroughOpenString(Envelope.stated(sheet.board())));
            double amplitude = dimmed ? Dimmed.lowest(sheet.board()).amplitude() : 1;
            if (wanted && OvpDivider.lowerForShortDetection(sheet, amplitude, throughout, atAnyCost)) {
                miss = Compensation.size(sheet);
            }
        }
        miss = lowerOvpForEveryBoard(miss);
        Compensation.warnIfSlow(sheet);
        if (!miss.isNone() && !ridesThroughDimming()) {
            sheet.warn(
                    "A sudden step from full light to the lowest may get healthy strings marked short; dim down gradually.");
        }
        if (miss.aim().compareTo(Miss.Aim.START) >= 0) {
            sheet.warn(
                    "No network on COMP gives both 60° of phase margin and a calm start with these parts; the best is taken.");
        }
    }

    /** A lower OVP point leaves a start less room, so it is taken back where COMP then misses a graver aim. */
    private Miss lowerOvpForEveryBoard(Miss before) {
        Runnable takeBack = sheet.checkpoint();
        if (!OvpDivider.lowerForHighestPins(sheet)) {
            return before;
        }
        Miss after = Compensation.size(sheet);
        if (after.isGraverThan(before.aim())) {
            takeBack.run();
            return before;
        }
        return after;
    }

    private boolean ridesThroughDimming() {
        return SlewResponse.timeOverShortAfterDimming(Envelope.stated(sheet.board()))
                <= SlewResponse.safeTime(sheet.board());
    }

    /** Returns why the requirement cannot be met; empty where it can. */
    public List<Problem> obstacles() {
        return sheet.obstacles();
    }

    private Map<PartKey, List<SizedPart.Rating>> rate() {
        Map<PartKey, List<SizedPart.Rating>> ratings = PurchaseRatings.fill(sheet, simulator);
        Cooling.fill(sheet, ratings);
        return ratings;
    }

    /** Adds the ratings, and returns the board alone. Call it once, in place of {@link #finish}. */
    public Board ratedBoard() {
        rate();
        return sheet.board();
    }

    /** Adds the ratings, and returns the result. Call it once. */
    public SizedDesign finish() {
        Map<PartKey, List<SizedPart.Rating>> ratings = rate();
        Design sized = sheet.board().design();
        Set<PartKey> order = new LinkedHashSet<>(PartKey.stock());
        order.addAll(sized.parts().keySet());
        Design.Builder ordered = sized.toBuilder();
        List<SizedPart> parts = new ArrayList<>();
        for (PartKey key : order) {
            if (sized.parts().containsKey(key)) {
                ordered.withoutPart(key).part(key, sheet.part(key));
                parts.add(sheet.account(key, ratings.getOrDefault(key, List.of())));
            }
        }
        Board board = Board.of(sheet.board().chip(), ordered.build());
        List<String> warnings = new ArrayList<>();
        for (Problem obstacle : obstacles()) {
            warnings.add(Phrases.sentence(obstacle.cause() + "; " + obstacle.fix()));
        }
        warnings.addAll(new LinkedHashSet<>(sheet.warnings()));
        return new SizedDesign(
                board,
                parts,
                LossTable.operatingPoint(board),
                Defaults.of(sheet, parts),
                Wiring.of(board),
                warnings,
                WorkingPoints.of(board));
    }
}
