package dev.segwire.fonts;

import dev.segwire.spi.Font;

/** A font drawn in the file {@code ID.font} of this jar. */
abstract class DrawnFont implements Font {
    private final String id;
    private final String description;
    private final Drawing drawing;

    DrawnFont(String id, String description) {
        this.id = id;
        this.description = description;
        drawing = new Drawing(id + ".font");
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String description() {
        return description;
    }

    Font drawing() {
        return drawing.font();
    }
}
