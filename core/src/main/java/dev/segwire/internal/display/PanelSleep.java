package dev.segwire.internal.display;

import dev.segwire.SleepMode;
import dev.segwire.internal.panel.Panel;

/** Sleep, as one more part of the panel's state. */
record PanelSleep(Panel panel) implements SleepMode {
    @Override
    public void enter() {
        panel.change(() -> {
            panel.state().asleep = true;
            panel.show();
        });
    }

    @Override
    public void leave() {
        panel.change(() -> {
            panel.state().asleep = false;
            panel.send();
        });
    }

    @Override
    public boolean isAsleep() {
        return panel.peek(() -> panel.state().asleep);
    }
}
