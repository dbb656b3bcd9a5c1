package org.revbound;

/** A back end. One asked for by name runs or fails; it never falls back. */
public enum Engine {
    /** A GPU if the job repays its compilation; otherwise {@link #VECTOR}, or {@link #REFERENCE} where that is faster. */
    AUTO,

    /** Plain scalar Java that reads like the paper. */
    REFERENCE,

    /** The Vector API. The JVM needs {@code --add-modules=jdk.incubator.vector}. */
    VECTOR,

    /** A GPU or another device, through TornadoVM. */
    TORNADO
}
