package dev.segwire.cli.show;

import dev.segwire.Bitmap;
import dev.segwire.DeviceException;
import dev.segwire.MatrixDisplay;
import dev.segwire.MatrixLayout;
import dev.segwire.Setup;
import dev.segwire.cli.session.Command;
import dev.segwire.cli.session.Session;
import dev.segwire.cli.session.Status;
import dev.segwire.cli.syntax.Argument;
import dev.segwire.cli.syntax.UsageException;
import dev.segwire.cli.terminal.Screen;
import dev.segwire.images.ImageDecoder;
import java.io.IOException;
import java.util.List;

public final class ImageCommand extends Command {
    private final Argument file =
            syntax.parameter("FILE", "1", "A PNG or a GIF. One larger than the matrix is shrunk to fit.");
    private final Argument invert = syntax.flag("--invert", "Light the dark pixels. Transparent ones stay dark.");
    private final Argument times = syntax.option("--times", "N", "How often to play an animation. Default: 1.");
    private final Argument forever = syntax.flag("--forever", "Play it until Ctrl-C, through outages too.");

    public ImageCommand() {
        super(
                "image",
                "Show a PNG, or play a GIF, on a matrix.",
                "segwire -s layout=matrix-16x8 image heart.png",
                "segwire -s layout=lolin-8x8 image --forever spinner.gif");
    }

    @Override
    public Status run(Session session) {
        forever.excludes(times);
        long passes = forever.isGiven() ? Long.MAX_VALUE : times.integer(1, Integer.MAX_VALUE, 1);
        Setup setup = session.check(session.sources.given());
        if (!(setup.connection().layout() instanceof MatrixLayout layout)) {
            throw new UsageException(
                    "An image needs a matrix, and this is a display of digits. Set a layout, as with -s layout=matrix-16x8.");
        }
        List<ImageDecoder.Frame> frames = read(layout);
        MatrixDisplay matrix = (MatrixDisplay) session.open(setup);
        session.screen().ifPresent(Screen::follow);
        if (frames.size() == 1) {
            matrix.show(frames.get(0).bitmap());
            return Status.OK;
        }
        for (long pass = 0; pass < passes && session.isWatched(); pass++) {
            for (ImageDecoder.Frame frame : frames) {
                show(matrix, frame.bitmap());
                session.host.sleep(frame.delay());
            }
        }
        return Status.OK;
    }

    private List<ImageDecoder.Frame> read(MatrixLayout layout) {
        ImageDecoder decoder = ImageDecoder.fitting(layout.width(), layout.height());
        try {
            return (invert.isGiven() ? decoder.inverted() : decoder).read(file.path());
        } catch (IOException e) {
            throw UsageException.unreadable(file.text(), e);
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()), e);
        }
    }

    private void show(MatrixDisplay matrix, Bitmap bitmap) {
        try {
            matrix.show(bitmap);
        } catch (DeviceException logged) {
            if (!forever.isGiven()) {
                throw logged;
            }
        }
    }
}
