package photocurve.web.guards;

import org.springframework.boot.tomcat.ConfigurableTomcatWebServerFactory;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Sets the guards that are no filters into Spring and Tomcat. */
@Configuration(proxyBeanMethods = false)
class Guards implements WebMvcConfigurer {
    private final Admission admission;

    Guards(Admission admission) {
        this.admission = admission;
    }

    /** Added after Spring's own valve, so that it is the first to see a response. */
    @Bean
    WebServerFactoryCustomizer<ConfigurableTomcatWebServerFactory> containerErrors(Tracing tracing, Problems problems) {
        return tomcat -> tomcat.addContextCustomizers(
                context -> context.getParent().getPipeline().addValve(new ContainerErrors(tracing, problems)));
    }

    @Bean
    WebServerFactoryCustomizer<TomcatServletWebServerFactory> connections() {
        return tomcat -> tomcat.setProtocol(Connections.class.getName());
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(admission);
    }
}
