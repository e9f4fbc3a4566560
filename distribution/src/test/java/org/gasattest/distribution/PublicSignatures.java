package org.gasattest.distribution;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What a program can use of the two libraries, a line for each type, supertype and member. */
final class PublicSignatures {
    private PublicSignatures() {}

    static SortedSet<String> all() {
        SortedSet<String> lines = new TreeSet<>();
        new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages("org.gasattest.reference", "org.gasattest.candidates")
                        .stream()
                        .filter(type -> !type.getName().contains(".internal."))
                        .map(JavaClass::reflect)
                        .filter(type -> Modifier.isPublic(type.getModifiers()))
                        .forEach(type -> addTo(lines, type));
        return lines;
    }

    private static void addTo(Set<String> lines, Class<?> type) {
        Stream.of(
                        Stream.of(type.toGenericString()),
                        Stream.concat(
                                        Stream.ofNullable(type.getGenericSuperclass()),
                                        Stream.of(type.getGenericInterfaces()))
                                .map(Type::getTypeName)
                                .filter(name -> !name.equals("java.lang.Object"))
                                .map(name -> type.getName() + " is a " + name),
                        Stream.of(type.getConstructors()).map(Constructor::toGenericString),
                        Stream.of(type.getDeclaredMethods())
                                .filter(method -> !method.isSynthetic())
                                .map(Method::toGenericString)
                                .filter(line -> line.startsWith("public ")),
                        Stream.of(type.getFields()).map(Field::toGenericString))
                .flatMap(part -> part)
                .map(line -> line.replaceAll("org\\.gasattest\\.|java\\.(lang|util)\\.|^public ", ""))
                .forEach(lines::add);
    }
}
