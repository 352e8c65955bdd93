package dev.backlit.ui.model.work;

/**
 * Where a lane's work stands. In every phase but {@link Phase#DONE}, a result that the lane holds is out of date.
 *
 * @param phase what is going on
 * @param progress the share that is done, while it runs
 * @param failure why it failed, in words for the user
 */
public record Status(Phase phase, double progress, String failure) {
    /** The steps of a piece of work. */
    public enum Phase {
        WAITING,
        RUNNING,
        DONE,
        CANCELLED,
        FAILED
    }

    /** Returns whether the work has ended with no result. */
    public boolean isStopped() {
        return phase == Phase.CANCELLED || phase == Phase.FAILED;
    }

    static Status of(Phase phase) {
        return new Status(phase, 0, "");
    }
}
