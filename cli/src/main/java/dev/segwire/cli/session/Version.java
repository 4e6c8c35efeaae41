package dev.segwire.cli.session;

import java.util.Objects;

/** The program's name and version. */
public final class Version {
    private Version() {}

    public static String line() {
        return "segwire "
                + Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "(not packaged)");
    }
}
