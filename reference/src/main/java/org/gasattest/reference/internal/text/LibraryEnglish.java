package org.gasattest.reference.internal.text;

import java.util.Locale;
import java.util.ResourceBundle;

/** The part of the English bundle that {@code reference} and {@code candidates} need for their own exceptions. */
public final class LibraryEnglish implements Voice {
    public static final LibraryEnglish VOICE = new LibraryEnglish();

    private final ResourceBundle bundle = ResourceBundle.getBundle("org.gasattest.reference.messages_en", Locale.ROOT);

    private LibraryEnglish() {}

    @Override
    public String pattern(String key) {
        return bundle.getString(key);
    }

    @Override
    public String value(Object argument, String type) {
        return argument instanceof Double number ? Decimals.plain(number) : argument.toString();
    }
}
