package dev.segwire.cli.demo;

import dev.segwire.Config;
import dev.segwire.Display;
import dev.segwire.MatrixDisplay;
import dev.segwire.SegmentDisplay;
import dev.segwire.cli.session.Command;
import dev.segwire.cli.session.Session;
import dev.segwire.cli.session.Sources;
import dev.segwire.cli.session.Status;

public final class DemoCommand extends Command {
    public DemoCommand() {
        super(
                "demo",
                "Show off what the display can do, briefly.",
                "segwire demo",
                "segwire -c display.properties demo");
    }

    @Override
    public Status run(Session session) {
        Display display = session.open();
        if (session.terminal.isLive()) {
            session.followScreen();
        }
        Tour tour = new Tour(session);
        if (session.takesText()) {
            tour.textAndNumbers(display);
            tour.motion(display);
            tour.level(display);
        }
        if (!display.layout().indicators().isEmpty()) {
            tour.indicators(display);
        }
        if (display instanceof MatrixDisplay matrix) {
            tour.pixels(matrix);
        }
        boolean ownKeys = display.keypad().isPresent() && session.takesText();
        if (ownKeys) {
            tour.keys(display);
        }
        if (session.screen().isPresent()) {
            // The simulator can also stand in for the boards that show what the configured one cannot.
            Config simulated = Config.of("transport=" + Sources.SIMULATOR);
            if (display instanceof SegmentDisplay) {
                tour.pixels((MatrixDisplay) session.open(session.check(simulated.with("layout", "matrix-16x8"))));
            }
            if (!ownKeys) {
                tour.keys(session.open(session.check(simulated.with("chip", "tm1650"))));
            }
            display = session.open();
        }
        tour.ending(display);
        return Status.OK;
    }
}
