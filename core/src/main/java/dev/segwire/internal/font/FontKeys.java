package dev.segwire.internal.font;

import dev.segwire.internal.config.KeyFamily;
import dev.segwire.internal.words.Names;
import dev.segwire.spi.Setting;
import java.util.List;

/** The keys that choose and change a font. */
public final class FontKeys {
    /** The place of the fallback glyph in a font. It is no character, so no text can name it. */
    public static final int FALLBACK_CODE = -1;

    static final Setting<List<String>> FONT = Setting.list("font", "fonts or font files, the first preferred");
    static final Setting<String> FALLBACK =
            Setting.text("font.fallback", "what stands for a character that the font lacks");
    public static final KeyFamily GLYPH = new KeyFamily(Names.GLYPH_PREFIX, false);
    public static final List<Setting<?>> ALL = List.of(FONT, FALLBACK);

    private FontKeys() {}
}
