package dev.segwire.rig;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** What one chip's file in {@code /proc/ledrig} says before its log of frames. */
record Report(String chip, Map<String, String> values) {
    private static final int SUMMARY_BYTES = 700;

    static Report of(String chip) throws IOException {
        Map<String, String> values = new LinkedHashMap<>();
        try (InputStream file = new FileInputStream("/proc/ledrig/" + chip)) {
            for (String line : new String(file.readNBytes(SUMMARY_BYTES), US_ASCII).split("\n", -1)) {
                String[] pair = line.split("=", 2);
                values.put(pair[0], pair[1]);
                if (pair[0].equals("faults")) {
                    return new Report(chip, values);
                }
            }
        }
        throw new IOException("The report of " + chip + " has no sum of faults: " + values);
    }

    String value(String key) {
        return Objects.requireNonNull(values.get(key), key);
    }

    long count(String key) {
        return Long.parseLong(value(key));
    }

    /** A report leaves out the kinds of fault that it has not seen. */
    long faultsBut(String... excused) {
        long faults = count("faults");
        for (String kind : excused) {
            faults -= Long.parseLong(values.getOrDefault("fault." + kind, "0"));
        }
        return faults;
    }
}
