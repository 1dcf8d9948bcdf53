package photocurve.web;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import photocurve.domain.Internal;

/**
 * The largest body with which a route is still a station's work, and does not queue with lots. Without this it is 32 KiB
 * for a route that takes a lot or a form of files, and 512 KiB for any other.
 */
@Internal
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface StationUpTo {
    /** 0 for a route that is heavy at any size. */
    int kiB();
}
