package photocurve.domain;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The value that a record component takes when a request leaves it out. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Default {
    /** A number, a boolean, an enum constant's name, or a JSON array or object. */
    String value();

    /** The name of another component, a Boolean, which becomes true where this default is taken. */
    String marks() default "";

    /** The name of another component which, where it is sent, gives the value instead, by an accessor of this name. */
    String from() default "";
}
