package dev.segwire.internal.catalog;

import dev.segwire.internal.io.Resources;
import dev.segwire.spi.NamedLayout;
import java.util.List;

/** A layout file in core's jar. It is read only if it is chosen or listed. */
record BuiltInLayout(String id, List<String> aliases) implements NamedLayout {
    static final List<BuiltInLayout> ALL = List.of(
            named("digits"),
            named("clock"),
            named("common-anode"),
            named("14-segment"),
            named("jy-mcu"),
            named("dfr0645", "keyestudio-4"),
            named("303wifilc01"),
            named("xy-clock"),
            named("tanix-tx6"),
            named("iottimer"),
            named("matrix-16x8", "ks0357", "makeblock-16x8"),
            named("matrix-8x8"),
            named("lolin-8x8", "wemos-8x8"));

    private static BuiltInLayout named(String id, String... aliases) {
        return new BuiltInLayout(id, List.of(aliases));
    }

    @Override
    public String description() {
        return NamedLayout.of(id, definition()).description();
    }

    @Override
    public String definition() {
        return Resources.text(BuiltInLayout.class, id + ".layout");
    }
}
