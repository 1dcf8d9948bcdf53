package photocurve.web.warmup;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.management.JMException;
import javax.management.ObjectName;
import org.slf4j.LoggerFactory;
import photocurve.domain.Internal;

/** Tells HotSpot where its optimising compiler is worth its time (JEP 165). A jar has no other way to pass that on. */
@Internal
public final class Compilers {
    /**
     * Optimising the code that loads classes and wires Spring takes a third of the start's CPU time, and is of no use after
     * it. Optimising the way of a request through Spring and Tomcat takes the cores from the first thousands of calls, to
     * save microseconds. The quick compiler still serves both. {@code Departure} is optimised all the same, since it
     * walks through whole answers.
     *
     * <p>The steps of a fit and the wording of messages are compiled once each. Copied into every caller, they take twice
     * as long to compile, and run no faster.
     */
    private static final String DIRECTIVES = """
            [{match: "photocurve/web/guards/Departure.*", c2: {Exclude: false}},
             {match: ["org/springframework/*.*", "org/apache/catalina/*.*", "org/apache/coyote/*.*", "org/apache/tomcat/*.*",
                      "jakarta/*.*", "io/micrometer/*.*", "ch/qos/logback/*.*", "org/slf4j/*.*", "sun/*.*",
                      "jdk/internal/org/objectweb/*.*", "jdk/internal/loader/*.*", "java/lang/Class*.*",
                      "java/lang/Process*.*", "java/lang/invoke/*.*", "java/lang/reflect/*.*", "java/net/*.*", "java/nio/*.*",
                      "java/security/*.*", "java/time/*.*", "java/util/ArrayDeque*.*", "java/util/Locale*.*",
                      "java/util/UUID.*", "java/util/concurrent/*.*", "java/util/function/*.*", "java/util/jar/*.*",
                      "java/util/zip/*.*", "tools/jackson/databind/type/*.*", "photocurve/web/guards/*.*",
                      "photocurve/web/warmup/*.*"],
              c2: {Exclude: true}},
             {match: "*.*",
              c2: {inline: ["-photocurve/web/*.*", "-photocurve/domain/fitting/*.*", "-photocurve/domain/junction/DiodePath.*",
                            "-photocurve/domain/junction/JunctionLaw.evaluate", "-photocurve/domain/numerics/L*.*",
                            "-photocurve/domain/numerics/Cholesky.*", "-photocurve/domain/numerics/Quadratic.add*",
                            "-photocurve/domain/numerics/Vectors.dot", "-photocurve/domain/Text.*", "-java/math/*.*",
                            "-java/util/Formatter*.*", "-java/util/stream/*.*", "-org/apache/commons/math3/stat/*.*",
                            "-tools/jackson/core/json/*.next*"]}}]""";

    private Compilers() {}

    /** Where this cannot be done, the service only starts more slowly. */
    public static void spareTheFrameworks() {
        try {
            Path file = Files.createTempFile("photocurve", ".json");
            try {
                Files.writeString(file, DIRECTIVES);
                ManagementFactory.getPlatformMBeanServer()
                        .invoke(
                                new ObjectName("com.sun.management:type=DiagnosticCommand"),
                                "compilerDirectivesAdd",
                                new Object[] {new String[] {'"' + file.toString() + '"'}},
                                new String[] {String[].class.getName()});
            } finally {
                Files.delete(file);
            }
        } catch (IOException | JMException | RuntimeException e) {
            LoggerFactory.getLogger(Compilers.class).debug("The compiler took no directives", e);
        }
    }
}
