package dev.segwire.internal.font;

import dev.segwire.ConfigException;
import dev.segwire.Layout;
import dev.segwire.MatrixLayout;
import dev.segwire.SegmentLayout;
import dev.segwire.internal.catalog.Catalog;
import dev.segwire.internal.config.Assignment;
import dev.segwire.internal.config.GivenSettings;
import dev.segwire.internal.fontfile.FontReader;
import dev.segwire.internal.words.Names;
import dev.segwire.spi.Font;
import dev.segwire.spi.PixelFont;
import dev.segwire.spi.SegmentFont;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** From the {@code font} keys to the {@link Fonts} of a display. */
public final class FontChooser {
    private static final int MOST_FONTS = 8;
    private static final String SMALL_FIGURES = "3x5";

    private final GivenSettings settings;
    private final Catalog catalog;

    public FontChooser(GivenSettings settings, Catalog catalog) {
        this.settings = settings;
        this.catalog = catalog;
    }

    /** The fonts that the config names, if it names any. They can be checked even when the layout is wrong. */
    public List<Font> named() {
        List<Font> fonts = new ArrayList<>();
        Optional<Assignment> given = settings.assignment(FontKeys.FONT.key());
        if (given.isPresent()) {
            Assignment choice = given.get();
            List<String> names = settings.get(FontKeys.FONT);
            if (names.size() > MOST_FONTS) {
                throw choice.refuse("Name at most " + MOST_FONTS + " fonts");
            }
            for (String name : names) {
                fonts.add(catalog.findOrRead(Font.class, choice, name, font -> font, FontReader::read));
            }
        }
        return fonts;
    }

    public Fonts choose(List<Font> named, Layout layout) {
        if (!named.isEmpty()) {
            return new Fonts(List.of(fitted(named, layout)), "");
        }
        String id = defaultFor(layout);
        Optional<Font> main = installed(id);
        if (main.isEmpty()) {
            return new Fonts(List.of(), "Text needs a font. " + catalog.whyMissing(Font.class, id));
        }
        List<Font> choices = new ArrayList<>(List.of(fitted(List.of(main.get()), layout)));
        if (layout instanceof MatrixLayout && !id.equals(SMALL_FIGURES)) {
            installed(SMALL_FIGURES).ifPresent(small -> choices.add(fitted(List.of(small), layout)));
        }
        return new Fonts(choices, "");
    }

    private static String defaultFor(Layout layout) {
        if (layout instanceof SegmentLayout digits) {
            return digits.segments() + "-segment";
        }
        return ((MatrixLayout) layout).height() < 7 ? SMALL_FIGURES : "5x7";
    }

    private Optional<Font> installed(String id) {
        try {
            return catalog.find(Font.class, id);
        } catch (IllegalArgumentException clash) {
            throw settings.refuse(FontKeys.FONT.key(), String.valueOf(clash.getMessage()));
        }
    }

    private Font fitted(List<Font> fonts, Layout layout) {
        String id = String.join(", ", fonts.stream().map(Font::id).toList());
        return layout instanceof SegmentLayout digits
                ? forDigits(id, fonts, digits.segments())
                : forMatrix(id, fonts, ((MatrixLayout) layout).height());
    }

    private Font forDigits(String id, List<Font> fonts, int segments) {
        List<SegmentFont> stack = new ArrayList<>();
        for (Font font : fonts) {
            if (!(font instanceof SegmentFont fitting) || fitting.segments() != segments) {
                throw unsuitable(font, "is not for digits of " + segments + " segments");
            }
            stack.add(fitting);
        }
        return Overrides.onto(new SegmentStack(id, segments, stack), settings);
    }

    private Font forMatrix(String id, List<Font> fonts, int rows) {
        List<PixelFont> stack = new ArrayList<>();
        int height = 0;
        int spacing = Integer.MAX_VALUE;
        for (Font font : fonts) {
            if (!(font instanceof PixelFont fitting)) {
                throw unsuitable(font, "is not for a matrix");
            }
            if (fitting.height() > rows) {
                throw unsuitable(font, "is " + fitting.height() + " pixels high, and the display only " + rows);
            }
            stack.add(fitting);
            height = Math.max(height, fitting.height());
            spacing = Math.min(spacing, fitting.spacing());
        }
        return Overrides.onto(new PixelStack(id, height, spacing, stack), settings, rows);
    }

    private ConfigException unsuitable(Font font, String why) {
        return settings.refuse(
                FontKeys.FONT.key(),
                "The font " + Names.quote(font.id()) + " " + why + ". Choose another font, or another layout");
    }
}
