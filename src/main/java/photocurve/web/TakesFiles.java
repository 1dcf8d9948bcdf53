package photocurve.web;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import photocurve.domain.Internal;

/** Tells the OpenAPI document that a route takes files, with the fields of a record as its query. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@Internal
public @interface TakesFiles {
    Class<? extends Record> options();
}
