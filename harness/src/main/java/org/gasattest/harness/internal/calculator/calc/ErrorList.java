package org.gasattest.harness.internal.calculator.calc;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.gasattest.candidates.errors.InputErrors;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.input.gasfile.ComponentNames;
import org.gasattest.harness.internal.input.table.CellText;
import org.gasattest.harness.internal.input.table.NumberText;
import org.gasattest.reference.Component;
import org.gasattest.reference.Property;
import org.gasattest.reference.internal.text.Message;
import org.gasattest.reports.internal.text.Causes;

/** The values of {@code --error}, such as {@code p=0.25,T=0.1,nitrogen=4}: relative errors in percent. */
public final class ErrorList {
    private static final String COMPOSITION = "composition";

    private final Set<String> names = new LinkedHashSet<>();
    private final boolean wanted;
    private InputErrors errors = InputErrors.NONE;

    private ErrorList(boolean wanted) {
        this.wanted = wanted;
    }

    /** No error is given, so none is calculated. */
    public static ErrorList none() {
        return new ErrorList(false);
    }

    /** Every input is exact, so a result's error is the one that its method states, if any. */
    public static ErrorList exactInputs() {
        return new ErrorList(true);
    }

    public static ErrorList parse(List<String> arguments) {
        ErrorList list = new ErrorList(!arguments.isEmpty());
        for (String argument : arguments) {
            // A comma before a digit is a decimal comma.
            for (String item : argument.split(";|,(?!\\d)", -1)) {
                list.add(item);
            }
        }
        return list;
    }

    private void add(String item) {
        int equals = item.indexOf('=');
        if (equals < 0) {
            throw BadInputException.of("calc.error.malformed", CellText.shortened(item));
        }
        String typed = item.substring(0, equals).strip();
        double percent = NumberText.toDouble(NumberText.parse(
                item.substring(equals + 1).replaceFirst("%\\s*$", "").strip()));
        try {
            String name = take(typed, percent);
            if (!names.add(name)) {
                throw BadInputException.of("calc.error.twice", name);
            }
        } catch (IllegalArgumentException outOfRange) {
            throw new BadInputException(Causes.of(outOfRange));
        }
    }

    /** Gives the input's name as a budget has it. */
    private String take(String typed, double percent) {
        String name = typed.toLowerCase(Locale.ROOT).replace('-', '_');
        switch (name) {
            case "p" -> errors = errors.withPressure(percent);
            case "t" -> errors = errors.withTemperature(percent);
            case "rho_c" -> errors = errors.withStandardDensity(percent);
            case "hs" -> errors = errors.withHeatingValue(percent);
            case "relative_density" -> errors = errors.withRelativeDensity(percent);
            case COMPOSITION -> errors = errors.withComposition(percent);
            default -> {
                Optional<Property> property = Property.byId(name).filter(Property::dependsOnState);
                if (property.isPresent()) {
                    errors = errors.withMethod(property.get(), percent);
                    return property.get().id();
                }
                Component component = component(typed);
                errors = errors.withComponent(component, percent);
                return component.id();
            }
        }
        return name.equals("t") ? "T" : name;
    }

    private static Component component(String typed) {
        try {
            return ComponentNames.require(typed);
        } catch (BadInputException unknown) {
            throw BadInputException.of("calc.error.other_names", unknown.message());
        }
    }

    InputErrors errors() {
        return errors;
    }

    boolean isEmpty() {
        return !wanted;
    }

    boolean hasComponents() {
        return names.contains(COMPOSITION) || anyComponent(names);
    }

    private static boolean anyComponent(Set<String> names) {
        return names.stream().anyMatch(name -> Component.byId(name).isPresent());
    }

    /** Each input or property that was named. */
    Set<String> names() {
        return Collections.unmodifiableSet(names);
    }

    /** Tells of errors that were given and went into no result. */
    void remarkOnUnused(Set<String> used, Remarks remarks) {
        List<String> unused = names.stream()
                .filter(name -> name.equals(COMPOSITION) ? !anyComponent(used) : !used.contains(name))
                .toList();
        if (!unused.isEmpty()) {
            remarks.add(Message.of("calc.error.unused", unused));
        }
    }
}
