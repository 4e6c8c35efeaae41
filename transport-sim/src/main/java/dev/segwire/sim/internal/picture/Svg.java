package dev.segwire.sim.internal.picture;

import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;

/** A picture as SVG, with no script, style sheet or outside reference, so that any site will show it. */
public final class Svg {
    private final StringBuilder out = new StringBuilder();

    private Svg() {}

    public static String of(Lights lights) {
        return new Svg().draw(new Scene(lights));
    }

    private String draw(Scene scene) {
        String size = "width=\"" + scene.width() + "\" height=\"" + scene.height() + "\"";
        out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" " + size + " viewBox=\"0 0 " + scene.width() + " "
                + scene.height() + "\" stroke-linejoin=\"round\">\n");
        out.append("<filter id=\"blur\" filterUnits=\"userSpaceOnUse\" x=\"0\" y=\"0\" " + size
                + "><feGaussianBlur stdDeviation=\"6\"/></filter>\n");
        group("class=\"rim\"", Scene.RIM, List.of(scene.rim()));
        group("class=\"face\"", Scene.FACE, List.of(scene.face()));
        group("class=\"unlit\"", Scene.UNLIT, scene.unlit);
        group("filter=\"url(#blur)\" opacity=\"" + number(scene.glowOpacity()) + "\"", Scene.GLOW, scene.lit);
        group("class=\"lit\"", scene.litColour(), scene.lit);
        for (Scene.Label label : scene.labels) {
            out.append("<text x=\"" + number(label.x()) + "\" y=\"" + number(label.y() + 5 * label.size())
                    + "\" font-family=\"monospace\" font-size=\"" + number(15 * label.size()) + "\" fill=\""
                    + colour(label.rgb()) + "\">"
                    + escaped(label.text()) + "</text>\n");
        }
        return out.append("</svg>\n").toString();
    }

    private void group(String attributes, int rgb, List<Shape> shapes) {
        out.append("<g " + attributes + " fill=\"" + colour(rgb) + "\" stroke=\"" + colour(rgb) + "\">\n");
        shapes.forEach(this::shape);
        out.append("</g>\n");
    }

    private void shape(Shape shape) {
        if (shape.corners().size() == 1) {
            Shape.Point centre = shape.corners().get(0);
            out.append("<circle cx=\"" + number(centre.x()) + "\" cy=\"" + number(centre.y()) + "\" r=\""
                    + number(shape.radius()) + "\" stroke=\"none\"/>\n");
            return;
        }
        List<String> points = shape.corners().stream()
                .map(corner -> number(corner.x()) + "," + number(corner.y()))
                .toList();
        out.append("<polygon points=\"" + String.join(" ", points) + "\" stroke-width=\"" + number(2 * shape.radius())
                + "\"/>\n");
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(100 * value), 2)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String colour(int rgb) {
        return "#" + HexFormat.of().toHexDigits(rgb, 6);
    }

    /** XML has no way to write U+FFFE or U+FFFF. */
    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("[\\uFFFE\\uFFFF]", "?");
    }
}
