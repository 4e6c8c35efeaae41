package dev.segwire.cli.terminal;

import dev.segwire.MatrixLayout;
import dev.segwire.sim.Picture;
import dev.segwire.sim.Simulator;
import java.util.ArrayList;
import java.util.List;

/** Draws what the simulator has lit: in place on a terminal, and otherwise one plain picture after another. */
public final class Screen {
    /** No terminal is narrower, so a smaller picture needs no question about the width. */
    private static final int NARROWEST_TERMINAL = 40;

    /** Reds of the 256-colour palette, from dim to bright. */
    private static final int[] SHADES = {88, 88, 124, 160, 160, 196, 196, 203, 203};

    private final Simulator simulator;
    private final Terminal terminal;
    private final Host host;
    private String caption = "";
    private List<String> drawn = List.of();
    private int columns;
    private boolean following;

    public Screen(Simulator simulator, Terminal terminal, Host host) {
        this.simulator = simulator;
        this.terminal = terminal;
        this.host = host;
    }

    /** Draws every change from now on. */
    public void follow() {
        if (!following) {
            following = true;
            simulator.onChange(this::draw);
        }
    }

    public synchronized void caption(String text) {
        caption = text;
    }

    /** Draws the picture, unless it is the one last drawn. */
    public void draw() {
        draw(simulator.picture());
    }

    private synchronized void draw(Picture picture) {
        List<String> lines = new ArrayList<>();
        if (!caption.isEmpty()) {
            lines.add(caption);
        }
        lines.addAll(art(picture));
        if (lines.equals(drawn)) {
            return;
        }
        if (terminal.isLive()) {
            terminal.pin(lines);
        } else {
            terminal.println((drawn.isEmpty() ? "" : "\n") + String.join("\n", lines));
        }
        drawn = lines;
    }

    private List<String> art(Picture picture) {
        List<String> plain = List.of(picture.toString().split("\n", -1));
        if (!terminal.hasColour()) {
            return terminal.isLive() ? fold(plain) : plain;
        }
        int shade = SHADES[picture.brightness()];
        String solid = "\033[38;5;" + shade + ";48;5;" + shade + "m#\033[m";
        int pixelRows = picture.layout() instanceof MatrixLayout matrix ? matrix.height() : 0;
        List<String> wide = new ArrayList<>();
        for (String row : plain) {
            // A character is twice as high as it is wide, so a square pixel takes two.
            wide.add(wide.size() < pixelRows ? row.replace("#", "##").replace(".", " .") : row);
        }
        List<String> coloured = new ArrayList<>();
        for (String row : fold(wide)) {
            coloured.add(
                    coloured.size() % plain.size() < pixelRows
                            ? row.replace("#", solid).replace(".", "\033[2m.\033[m")
                            : "\033[1;38;5;" + shade + "m" + row + "\033[m");
        }
        return coloured;
    }

    /** Cuts a picture that is wider than the terminal into bands, since a wrapped line cannot be redrawn. */
    private List<String> fold(List<String> art) {
        int width = 0;
        for (String line : art) {
            width = Math.max(width, line.length());
        }
        if (columns == 0 && width > NARROWEST_TERMINAL) {
            columns = host.columns();
        }
        if (columns == 0 || width < columns) {
            return art;
        }
        List<String> bands = new ArrayList<>();
        for (int left = 0; left < width; left += columns - 1) {
            for (String line : art) {
                bands.add(line.substring(Math.min(left, line.length()), Math.min(left + columns - 1, line.length())));
            }
        }
        return bands;
    }
}
