package dev.segwire.internal.text;

/** One way to write a number, time or date. Unlike text, it is shown whole or not at all. */
record Figure(Kind kind, String text, String unit) {
    /** What parts the groups of a time or date where there is room for nothing more than a gap. */
    String separator() {
        return kind == Kind.DATE ? "." : ":";
    }

    enum Kind {
        NUMBER,
        TIME,
        DATE
    }
}
