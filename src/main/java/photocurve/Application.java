package photocurve;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import photocurve.web.warmup.Compilers;

/** Starts the service. */
@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
public final class Application {
    private Application() {}

    public static void main(String[] args) {
        Compilers.spareTheFrameworks();
        SpringApplication.run(Application.class, args);
    }
}
