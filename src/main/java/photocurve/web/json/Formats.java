package photocurve.web.json;

import java.util.List;
import org.springframework.boot.http.converter.autoconfigure.ServerHttpMessageConvertersCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import photocurve.web.Settings;

/** Adds the project's own formats to Spring's. */
@Configuration(proxyBeanMethods = false)
class Formats implements WebMvcConfigurer {
    private final Settings limits;

    Formats(Settings limits) {
        this.limits = limits;
    }

    @Bean
    ServerHttpMessageConvertersCustomizer converters() {
        return converters ->
                converters.addCustomConverter(new JsonBodies(limits)).addCustomConverter(new CsvAnswers());
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(new Uploads(limits));
    }
}
