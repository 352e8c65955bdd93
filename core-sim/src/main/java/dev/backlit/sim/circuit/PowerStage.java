package dev.backlit.sim.circuit;

import static dev.backlit.sim.circuit.States.BULK;
import static dev.backlit.sim.circuit.States.BULK_SAG;
import static dev.backlit.sim.circuit.States.CURRENT;
import static dev.backlit.sim.circuit.States.FILTERED_OUTPUT;
import static dev.backlit.sim.circuit.States.LEAD_CURRENT;
import static dev.backlit.sim.circuit.States.OUTPUT;
import static dev.backlit.sim.circuit.States.SAG;

import dev.backlit.api.chip.Board;
import dev.backlit.api.design.BiasCurve;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.Part;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.physics.PowerSwitch;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The physics of the power stage, from the source to the output, as linear equations in the {@link States}. The solver's
 * matrices, its events and every reading are made from the forms here.
 */
@SuppressWarnings("EnumOrdinal") // it indexes tables that live only in memory
public final class PowerStage {
    /** The ohms that keep an ideal switch and an ideal diode from shorting the output. */
    private static final double LEAST_LOOP_RESISTANCE = 1e-4;

    private static final Form IL = Form.state(CURRENT);
    private static final Form VOUT = Form.state(OUTPUT);

    /** How the inductor hangs on the input capacitors. */
    enum Link {
        CONNECTED,
        /** The disconnect PMOS is open. */
        CUT_OFF,
        /** Nothing is drawn and the input has stopped ringing, so its states are left to stand. */
        AT_REST
    }

    public final Hardware hardware;
    public final BiasSteps inductance;

    /** Of the ceramic on the output. */
    public final BiasSteps capacitance;

    public final CapacitorBank output;

    /** Is null where the supply is ideal. */
    public final @Nullable InputNetwork source;

    public final double inputResistance;
    public final double switchResistance;
    public final double diodeDrop;

    final CompNetwork comp;
    final boolean diodeOpen;
    final boolean diodeShorted;
    final boolean switchOpen;
    final boolean switchShorted;
    final int order;
    final double period;
    final ModeCache modes = new ModeCache(this);

    private final double diodeResistance;
    private final double breakdown;
    private final boolean inductorOpen;
    private final @Nullable Branches[] branches = new Branches[Conduction.values().length * Link.values().length];

    /**
     * The stage's nodes and branches under one conduction.
     *
     * @param feed the voltage ahead of the inductor's and the PMOS's resistance
     * @param supplyCurrent what the supply delivers
     * @param diodeTurn rises through 0 where the diode, or a blocked inductor, starts or stops conducting
     */
    public record Branches(Form feed, Form switchNode, Form diodeCurrent, Form supplyCurrent, Form diodeTurn) {}

    public PowerStage(Hardware hardware) {
        this.hardware = hardware;
        Board board = hardware.board();
        period = 1 / board.switchingFrequency();
        inductance = BiasSteps.ofInductor(board.value(PartKey.INDUCTOR), curve(board, PartKey.INDUCTOR));
        inputResistance = board.inputResistance();
        switchResistance = hardware.switchResistance();
        diodeDrop = board.figure(PartKey.DIODE, Figure.FORWARD_VOLTAGE);
        diodeResistance = board.figure(PartKey.DIODE, Figure.RESISTANCE);
        breakdown = PowerSwitch.breakdown(board);
        boolean bare = hardware.isOpen(PartKey.C_OUT)
                || (!board.isFitted(PartKey.C_OUT) && hardware.asBuilt().isFitted(PartKey.C_BULK));
        double ceramic = bare ? CapacitorBank.STRAY_CAPACITANCE : board.value(PartKey.C_OUT);
        capacitance = BiasSteps.ofCapacitor(ceramic, curve(board, PartKey.C_OUT));
        output = CapacitorBank.of(board, ceramic, PartKey.C_BULK);
        source = InputNetwork.of(board);
        comp = CompNetwork.of(board);
        inductorOpen = hardware.isOpen(PartKey.INDUCTOR);
        diodeOpen = hardware.isOpen(PartKey.DIODE);
        diodeShorted = hardware.isShorted(PartKey.DIODE);
        switchOpen = hardware.isOpen(PartKey.MOSFET) || hardware.isOpen(PartKey.R_SENSE);
        switchShorted = hardware.isShorted(PartKey.MOSFET) && !switchOpen;
        Board built = hardware.asBuilt();
        order = built.design().source().isIdeal() && !built.isFitted(PartKey.C_COMP_PARALLEL)
                ? States.PLAIN
                : States.ALL;
    }

    private static BiasCurve curve(Board board, PartKey key) {
        return board.design().part(key).orElse(Part.NONE).bias();
    }

    Branches branches(Conduction conduction, Link link) {
        int index = conduction.ordinal() * 3 + link.ordinal();
        Branches known = branches[index];
        if (known == null) {
            known = solveBranches(conduction, link);
            branches[index] = known;
        }
        return known;
    }

    private Branches solveBranches(Conduction conduction, Link link) {
        Form sag = source != null && link != Link.CUT_OFF ? Form.state(SAG) : Form.ZERO;
        Form feed = inductorOpen ? Form.ZERO : Form.INPUT.minus(sag);
        Form blocked = VOUT.plus(diodeDrop);
        Form diode = switch (conduction) {
            case DIODE -> IL;
            case BOTH ->
                IL.times(switchResistance)
                        .minus(blocked)
                        .times(1 / Math.max(LEAST_LOOP_RESISTANCE, switchResistance + diodeResistance));
            case SWITCH, NONE, BLOCKED, AVALANCHE -> Form.ZERO;
        };
        Form node = switch (conduction) {
            case SWITCH, BOTH -> IL.minus(diode).times(switchResistance);
            case DIODE -> blocked.plus(diodeResistance, diode);
            case NONE -> link == Link.CUT_OFF ? Form.ZERO : feed;
            case BLOCKED -> Form.ZERO;
            case AVALANCHE -> Form.ZERO.plus(breakdown);
        };
        Form turn = switch (conduction) {
            case SWITCH -> node.minus(blocked);
            case BOTH -> blocked.plus(-switchResistance, IL);
            case NONE -> diodeOpen ? feed.plus(-breakdown) : feed.minus(blocked);
            case BLOCKED -> feed;
            case DIODE, AVALANCHE -> Form.ZERO;
        };
        Form supplyCurrent = source == null
                ? drawn(conduction, link)
                : source.inductance() > 0
                        ? Form.state(LEAD_CURRENT)
                        : Form.state(SAG).times(1 / source.resistance());
        return new Branches(feed, node, diode, supplyCurrent, turn);
    }

    private static Form drawn(Conduction conduction, Link link) {
        return link == Link.CONNECTED && !conduction.isIdle() ? IL : Form.ZERO;
    }

    /** Returns the slope of each state, on one step of each bias curve and under a load of that conductance. */
    Form[] slopes(Conduction conduction, Link link, int inductorStep, int capacitorStep, double loadConductance) {
        Branches at = branches(conduction, link);
        Form[] slopes = new Form[order];
        Arrays.fill(slopes, Form.ZERO);
        if (!conduction.isIdle() && !inductorOpen) {
            Form across = at.feed.plus(-inputResistance, IL).minus(at.switchNode);
            slopes[CURRENT] = across.times(1 / inductance.value(inductorStep));
        }
        Form intoBulk = VOUT.minus(Form.state(BULK)).times(output.conductance());
        Form intoCeramic =
                at.diodeCurrent.plus(-loadConductance, VOUT).minus(Form.LOAD).minus(intoBulk);
        slopes[OUTPUT] = intoCeramic.times(1 / (capacitance.value(capacitorStep) + output.merged()));
        if (output.isApart()) {
            slopes[BULK] = intoBulk.times(1 / output.bulk());
        }
        if (source != null && link != Link.AT_REST) {
            addSource(slopes, source, at.supplyCurrent, drawn(conduction, link));
        }
        if (comp.hasPole()) {
            slopes[FILTERED_OUTPUT] = VOUT.minus(Form.state(FILTERED_OUTPUT)).times(comp.poleRate());
        }
        return slopes;
    }

    private static void addSource(Form[] slopes, InputNetwork source, Form delivered, Form drawn) {
        CapacitorBank bank = source.capacitors();
        Form intoBulk = Form.state(BULK_SAG).minus(Form.state(SAG)).times(bank.conductance());
        Form intoCeramic = delivered.minus(drawn).minus(Form.SIDE_LOAD).minus(intoBulk);
        slopes[SAG] = Form.SUPPLY_SLOPE.plus(-1 / (bank.ceramic() + bank.merged()), intoCeramic);
        if (bank.isApart()) {
            slopes[BULK_SAG] = Form.SUPPLY_SLOPE.plus(-1 / bank.bulk(), intoBulk);
        }
        if (source.inductance() > 0) {
            slopes[LEAD_CURRENT] =
                    Form.state(SAG).plus(-source.resistance(), delivered).times(1 / source.inductance());
        }
    }

    /** Returns whether the inductor is broken, so that no current flows whatever the conduction. */
    public boolean isInductorOpen() {
        return inductorOpen;
    }

    /** Returns the joules in the inductors and the capacitors, at these states and that supply. */
    public double energy(double[] states, double supply) {
        double joules = inductance.energy(states[CURRENT])
                + capacitance.energy(states[OUTPUT])
                + output.bulkEnergy(states[OUTPUT], states[BULK]);
        if (source == null) {
            return joules;
        }
        double vin = supply - states[SAG];
        return joules
                + source.inductance() * states[LEAD_CURRENT] * states[LEAD_CURRENT] / 2
                + source.capacitors().ceramic() * vin * vin / 2
                + source.capacitors().bulkEnergy(vin, supply - states[BULK_SAG]);
    }

    /** Returns whether COMP has a state of its own beside that of {@code c_comp}. */
    public boolean hasCompPole() {
        return comp.hasPole();
    }
}
