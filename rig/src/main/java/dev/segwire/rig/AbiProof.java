package dev.segwire.rig;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.Locale;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** Prints a C assertion for every constant in the transport's ABI package, for a C compiler to prove. */
public final class AbiProof {
    private static final String PACKAGE = "dev/segwire/gpio/abi/";

    private AbiProof() {}

    /** Takes the path of a jar that holds the package and is on the class path. */
    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        try (JarFile jar = new JarFile(arguments[0])) {
            for (String file : jar.stream().map(JarEntry::getName).toList()) {
                if (file.startsWith(PACKAGE) && file.endsWith(".class")) {
                    prove(Class.forName(file.replace(".class", "").replace('/', '.')));
                }
            }
        }
    }

    private static void prove(Class<?> type) throws ReflectiveOperationException {
        for (Field field : type.getFields()) {
            long value = field.getType() == int.class ? unsigned(field.getInt(null)) : field.getLong(null);
            claim(field, inC(type, field.getName()) + " == " + value);
        }
        for (Method method : type.getDeclaredMethods()) {
            String name = inC(type, withUnderscores(method.getName()));
            if (type.isMemberClass()) {
                claim(method, name + " == (sizeof(void *) == 4 ? " + call(method, 4) + " : " + call(method, 8) + ")");
            } else {
                // A macro that takes a count, tried at both ends of its range.
                claim(method, name + "(1) == " + call(method, 1) + " && " + name + "(511) == " + call(method, 511));
            }
        }
    }

    private static void claim(Member source, String claim) {
        System.out.println("_Static_assert(" + claim + ", \"" + source + "\");");
    }

    private static long call(Method method, int argument) throws ReflectiveOperationException {
        return unsigned((int) Objects.requireNonNull(method.invoke(null, argument)));
    }

    private static long unsigned(int value) {
        return Integer.toUnsignedLong(value);
    }

    private static String inC(Class<?> type, String constant) {
        if (!type.isMemberClass()) {
            return constant;
        }
        String struct = "struct " + withUnderscores(type.getSimpleName()).toLowerCase(Locale.ROOT);
        return constant.equals("SIZE")
                ? "sizeof(" + struct + ")"
                : "offsetof(" + struct + ", " + constant.toLowerCase(Locale.ROOT) + ")";
    }

    private static String withUnderscores(String camelCase) {
        return camelCase.replaceAll("(?<=.)[A-Z]", "_$0").toUpperCase(Locale.ROOT);
    }
}
