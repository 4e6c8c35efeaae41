package dev.segwire.cli.show;

import dev.segwire.Animation;
import dev.segwire.DeviceException;
import dev.segwire.Display;
import dev.segwire.Setup;
import dev.segwire.cli.session.Session;
import dev.segwire.cli.session.Status;
import dev.segwire.cli.syntax.UsageException;
import dev.segwire.cli.terminal.InputLines;
import dev.segwire.cli.terminal.Screen;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** An open display with the {@link Effects} that were asked for, and the ways in which a showing command waits. */
final class Stage {
    static final Duration BLINK = Duration.ofSeconds(1);

    /** How soon a command with no end of its own notices that its output is no longer read. */
    private static final Duration LOOK = Duration.ofSeconds(1);

    final Session session;
    final Display display;
    private final List<String> indicators;
    private final boolean blinks;
    private final Duration powerOnReset;
    private final boolean timed;
    private final long limit;
    private final long start;

    Stage(Session session, Setup setup, List<String> indicators, boolean blinks, Optional<Duration> time) {
        this.session = session;
        display = session.open(setup);
        powerOnReset = setup.connection().chip().datasheet().protocol().powerOnReset();
        this.indicators = indicators;
        this.blinks = blinks;
        timed = time.isPresent();
        limit = timed ? time.get().toNanos() : Long.MAX_VALUE;
        start = session.host.nanos();
    }

    /** Shows what stands still, and ends at once unless it is to blink or to stay for a time. */
    Status leave(Runnable content) {
        if (blinks || timed) {
            return hold(content);
        }
        show(content);
        return Status.OK;
    }

    /** Shows something, which may move without end, until the time is up. An outage is ridden out. */
    Status hold(Runnable content) {
        session.followScreen();
        offer(content);
        await(() -> true, LOOK);
        return verdict();
    }

    /** Plays an animation to its end, which an outage brings about at once. */
    Status play(Supplier<Animation> animation) {
        session.followScreen();
        Animation playing = start(animation, this::show);
        await(() -> playing.isRunning() && display.health().isOk(), Session.TICK);
        playing.cancel();
        session.await(playing);
        return verdict();
    }

    /** Plays an animation to its end, through outages too. */
    Status rideOut(Supplier<Animation> animation) {
        session.followScreen();
        Animation playing = start(animation, this::offer);
        await(playing::isRunning, Session.TICK);
        playing.cancel();
        try {
            session.await(playing);
        } catch (DeviceException logged) {
            // Only an outage that still lasts counts.
        }
        return verdict();
    }

    /** Hands over each line of standard input as it comes. What the action throws as a bad argument refuses that line. */
    void follow(InputLines input, Consumer<String> action) {
        // What is typed moves the cursor, so a picture above it could not be redrawn.
        boolean typed = session.host.inIsTerminal();
        if (!typed && session.terminal.isLive()) {
            session.followScreen();
        }
        for (String line = input.next(); line != null; line = session.isWatched() ? input.next() : null) {
            try {
                action.accept(line);
            } catch (IllegalArgumentException e) {
                input.refuse(String.valueOf(e.getMessage()));
            }
            session.screen().ifPresent(Screen::draw);
            if (typed) {
                session.terminal.unpin();
            }
        }
    }

    /** Shows something if the display is there, and else once it is back. The log tells of the outage. */
    void offer(Runnable content) {
        try {
            show(content);
        } catch (DeviceException logged) {
            // It stays pending.
        }
    }

    /** Gives a display that is out one last try, in case its power has only just come back. */
    Status verdict() {
        if (!display.health().isOk()) {
            session.host.sleep(powerOnReset);
            offer(() -> {});
        }
        return display.health().isOk() ? Status.OK : Status.DEVICE_FAILURE;
    }

    /** What the display refuses, it has not begun to send. */
    private void show(Runnable content) {
        try {
            display.update(() -> {
                content.run();
                for (String name : indicators) {
                    display.setIndicator(name, true);
                }
                if (blinks) {
                    display.setBlinking(BLINK);
                }
            });
        } catch (IllegalArgumentException e) {
            throw new UsageException(e);
        }
    }

    private static Animation start(Supplier<Animation> animation, Consumer<Runnable> update) {
        List<Animation> started = new ArrayList<>();
        update.accept(() -> started.add(animation.get()));
        return started.get(0);
    }

    private void await(BooleanSupplier goingOn, Duration look) {
        while (left() > 0 && goingOn.getAsBoolean() && session.isWatched()) {
            session.host.sleep(Duration.ofNanos(Math.min(left(), look.toNanos())));
        }
    }

    private long left() {
        return Math.max(0, limit - (session.host.nanos() - start));
    }
}
