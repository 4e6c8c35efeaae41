package dev.segwire.spi;

import java.util.List;

/** A layout that is only its text. */
record TextLayout(String id, List<String> aliases, String definition) implements NamedLayout {
    @Override
    public String description() {
        String first = definition.lines().findFirst().orElse("");
        return first.startsWith("#") ? first.substring(1).strip().replaceFirst("\\.$", "") : "";
    }
}
