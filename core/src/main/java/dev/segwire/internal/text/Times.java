package dev.segwire.internal.text;

import dev.segwire.ClockStyle;
import dev.segwire.DateStyle;
import dev.segwire.TimeStyle;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;

/** Draws times of day, dates and durations: the fullest form that fits, or else dashes. */
public final class Times {
    private static final long SECOND = 1_000_000_000;

    private Times() {}

    /** Says whether the seconds are shown. */
    public static boolean draw(LocalTime time, ClockStyle style, Surface surface, Canvas canvas) {
        TimeStyle kind = style.time();
        boolean twelve = kind == TimeStyle.HOURS_12 || kind == TimeStyle.HOURS_12_SECONDS;
        int hours = twelve ? (time.getHour() + 11) % 12 + 1 : time.getHour();
        String hour = style.leadingZero() ? twoDigits(hours) : Integer.toString(hours);
        String minute = twoDigits(time.getMinute());
        String second = twoDigits(time.getSecond());
        // The last two are for six digits with one colon, and for those with none.
        boolean seconds = (kind == TimeStyle.HOURS_24_SECONDS || kind == TimeStyle.HOURS_12_SECONDS)
                && drawFirst(
                        Figure.Kind.TIME,
                        List.of(
                                hour + ":" + minute + ":" + second,
                                hour + "-" + minute + "-" + second,
                                hour + ":" + minute + second,
                                hour + minute + second),
                        surface,
                        canvas);
        List<String> shorter = List.of(hour + ":" + minute, hour + "-" + minute, hour + minute);
        if (!seconds && !drawFirst(Figure.Kind.TIME, shorter, surface, canvas)) {
            surface.drawDashes(canvas);
        }
        if (twelve) {
            surface.drawPm(time.getHour() >= 12, canvas);
        }
        return seconds;
    }

    public static void draw(LocalDate date, DateStyle style, Surface surface, Canvas canvas) {
        String day = twoDigits(date.getDayOfMonth());
        String month = twoDigits(date.getMonthValue());
        String yearless = switch (style) {
            case DAY_MONTH, DAY_MONTH_YEAR -> day + "." + month;
            case MONTH_DAY, MONTH_DAY_YEAR, YEAR_MONTH_DAY -> month + "." + day;
        };
        List<String> withYear = new ArrayList<>();
        if (style != DateStyle.DAY_MONTH && style != DateStyle.MONTH_DAY) {
            for (String year : List.of(Integer.toString(date.getYear()), twoDigits(Math.abs(date.getYear() % 100)))) {
                withYear.add(style == DateStyle.YEAR_MONTH_DAY ? year + "." + yearless : yearless + "." + year);
            }
        }
        List<String> forms = new ArrayList<>();
        for (List<String> dotted : List.of(withYear, List.of(yearless))) {
            dotted.forEach(form -> forms.addAll(List.of(form, form.replace('.', '-'))));
            dotted.forEach(form -> forms.add(form.replace(".", "")));
        }
        if (!drawFirst(Figure.Kind.DATE, forms, surface, canvas)) {
            surface.drawDashes(canvas);
        }
    }

    /**
     * Draws a duration with as many of the decimals as fit.
     *
     * @param roundUp whether it is time left, which is zero only when it is over; otherwise it is cut off
     * @return the nanoseconds that the last digit counts, at most a second's
     */
    public static long draw(Duration duration, int decimals, boolean roundUp, Surface surface, Canvas canvas) {
        if (decimals < 0 || decimals > 3) {
            throw new IllegalArgumentException("A duration has 0 to 3 decimals, not " + decimals);
        }
        for (int shown = decimals; shown >= 0; shown--) {
            long unit = SECOND / (long) Math.pow(10, shown);
            List<String> forms =
                    forms(roundUp ? duration.plusNanos(unit - 1) : duration, unit, roundUp || decimals > 0);
            if (drawFirst(Figure.Kind.TIME, forms, surface, canvas)) {
                return unit;
            }
        }
        surface.drawDashes(canvas);
        return SECOND;
    }

    /** Where {@code secondsMatter}, the least form of under a minute is {@code 30}, and otherwise {@code 0'}. */
    private static List<String> forms(Duration duration, long unit, boolean secondsMatter) {
        // A negative duration keeps its seconds rounded down and its nanoseconds positive.
        boolean borrowed = duration.isNegative() && duration.getNano() > 0;
        long signed = duration.getSeconds() + (borrowed ? 1 : 0);
        long fraction = (borrowed ? SECOND - duration.getNano() : duration.getNano()) / unit;
        String sign = duration.isNegative() && (signed != 0 || fraction != 0) ? "-" : "";
        long hours = Math.abs(signed / 3600);
        long minutes = Math.abs(signed / 60);
        String second = twoDigits(Math.abs(signed % 60));
        String withHours = sign + hours + ":" + twoDigits(minutes % 60) + ":" + second;
        String withMinutes = sign + minutes + ":" + second;
        if (unit < SECOND) {
            String whole = hours > 0 ? withHours : minutes > 0 ? withMinutes : sign + Math.abs(signed);
            return List.of(whole + "." + Long.toString(SECOND / unit + fraction).substring(1));
        }
        if (hours == 0) {
            String shortest = secondsMatter && minutes == 0 ? sign + Math.abs(signed) : sign + minutes + "'";
            return List.of(withMinutes, sign + minutes + "'" + second, shortest);
        }
        List<String> forms = new ArrayList<>(List.of(withHours));
        if (minutes < 100) {
            forms.add(withMinutes);
        }
        forms.addAll(List.of(sign + hours + "h" + twoDigits(minutes % 60), sign + hours + "h"));
        return forms;
    }

    private static boolean drawFirst(Figure.Kind kind, List<String> forms, Surface surface, Canvas canvas) {
        for (String form : forms) {
            if (surface.drawFigure(new Figure(kind, form, ""), canvas)) {
                return true;
            }
        }
        return false;
    }

    private static String twoDigits(long value) {
        return (value < 10 ? "0" : "") + value;
    }
}
