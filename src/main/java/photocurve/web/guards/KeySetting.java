package photocurve.web.guards;

import java.lang.reflect.RecordComponent;
import java.net.InetAddress;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.Environment;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import photocurve.web.Settings;

/**
 * Reads the operator's keys, and stops the start wherever a slip could leave the service open. Keys are kept out of
 * {@link Settings}, since Spring prints the value of a setting that it cannot bind.
 */
final class KeySetting {
    private static final String PREFIX = "photocurve";

    private KeySetting() {}

    static List<String> read(Environment environment) {
        Binder binder = Binder.get(environment);
        List<String> keys =
                binder.bind("photocurve.api-keys", Bindable.listOf(String.class)).orElseGet(List::of).stream()
                        .flatMap(entry -> Stream.of(entry.split(",")))
                        .map(String::strip)
                        .filter(key -> !key.isEmpty())
                        .toList();
        if (keys.stream().anyMatch(key -> key.contains("${"))) {
            throw new IllegalStateException("photocurve.api-keys names a ${variable} that is not set.");
        }
        for (PropertySource<?> source : ((ConfigurableEnvironment) environment).getPropertySources()) {
            if (source instanceof EnumerablePropertySource<?> named) {
                Stream.of(named.getPropertyNames()).forEach(name -> requireUnderstood(name, source, keys));
            }
        }
        boolean loopback = binder.bind("server.address", InetAddress.class)
                .map(InetAddress::isLoopbackAddress)
                .orElseGet(() -> false);
        if (keys.isEmpty() && !loopback) {
            LoggerFactory.getLogger(KeySetting.class)
                    .warn(
                            "Listening beyond loopback with no API key: anyone who can reach the port can use the service. Set PHOTOCURVE_API_KEYS.");
        }
        return keys;
    }

    private static void requireUnderstood(String name, PropertySource<?> source, List<String> keys) {
        if (!letters(name).startsWith(PREFIX)) {
            return;
        }
        String setting = letters(name).substring(PREFIX.length());
        if (setting.contains("key")) {
            if (keys.isEmpty() && !String.valueOf(source.getProperty(name)).isBlank()) {
                throw new IllegalStateException(
                        name
                                + " is set, but no key is in force. PHOTOCURVE_API_KEYS takes keys between commas, or a YAML list.");
            }
        } else if (!(source instanceof SystemEnvironmentPropertySource) && !isSetting(setting)) {
            // The environment also holds what is meant for others, such as a client's PHOTOCURVE_URL.
            throw new IllegalStateException(name + " is not a setting. docs/operations.md lists them.");
        }
    }

    private static boolean isSetting(String letters) {
        return Stream.of(Settings.class.getRecordComponents())
                .map(RecordComponent::getName)
                .anyMatch(letters::equalsIgnoreCase);
    }

    private static String letters(String name) {
        return name.replaceAll("[-_.]", "").toLowerCase(Locale.ROOT);
    }
}
