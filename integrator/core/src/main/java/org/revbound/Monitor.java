package org.revbound;

/** Watches a run, and may end it. Its methods are called from any thread. */
public interface Monitor {
    /** Of the {@code total} points that the run is likely to need for its tolerance, or has time for, over all replicates, {@code done} are summed. */
    default void progress(Problem problem, long done, long total) {}

    /** Of a task that sums no points, such as a {@link Bound}, about this share is done. */
    default void progress(String task, double share) {}

    /** Something that the user should know, such as why a slower back end was taken. */
    default void note(String text) {}

    /** Once this is true, the run ends with the estimate so far. Set-up and the first, small stage get two seconds to finish; after that the estimate is NaN. */
    default boolean cancelled() {
        return false;
    }
}
