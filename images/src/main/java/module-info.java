/** Reads pictures and animations for matrices. */
@org.jspecify.annotations.NullMarked
module dev.segwire.images {
    requires transitive dev.segwire;
    requires java.desktop;

    exports dev.segwire.images;
}
