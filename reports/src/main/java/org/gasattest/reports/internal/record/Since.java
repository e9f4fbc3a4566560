package org.gasattest.reports.internal.record;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a key that earlier formats lack. It is neither written into a file of such a format nor allowed in one. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Since {
    /** The first format that has the key. */
    int format();

    /** In JSON: the value that an earlier format stands for. */
    String before();
}
