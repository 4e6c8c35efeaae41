package dev.segwire.cli.session;

import dev.segwire.cli.syntax.Argument;
import dev.segwire.cli.syntax.Form;
import dev.segwire.cli.syntax.Syntax;
import java.util.List;

/** The options that every command takes, before or after its name. */
public final class Options {
    public final Argument file;
    public final Argument settings;
    public final Argument display;
    public final Argument plugins;
    public final Argument output;
    public final Argument svg;
    public final Argument png;
    public final Argument vcd;
    public final Argument help;
    public final Argument version;

    public Options(Syntax syntax) {
        file = syntax.option("-c --config", "FILE", "Read settings from a properties file.");
        settings = syntax.repeatable("-s --set", "KEY=VALUE", "Give a setting, which overrides all others.");
        display = syntax.option("--display", "NAME", "Choose one of the config's named displays.");
        plugins = syntax.repeatable("--plugins", "DIR", "Load the jars in a folder.");
        output = syntax.option("--output", "screen|ram", "Simulator: draw it, or print its final state.");
        svg = syntax.option("--svg", "FILE", "Simulator: save the last picture as SVG.");
        png = syntax.option("--png", "FILE", "Simulator: save the last picture as PNG.");
        vcd = syntax.option("--vcd", "FILE", "Simulator: save the waveform, for PulseView.");
        help = syntax.flag("-h --help", "Explain the program, or one command.");
        version = syntax.flag("-V --version", "Print the version.");
    }

    /** These options, for the help. */
    public static List<Form> forms() {
        Syntax syntax = new Syntax("", "");
        Options unused = new Options(syntax);
        return syntax.forms();
    }
}
