package org.gasattest.candidates.errors;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.gasattest.reference.internal.text.Decimals;
import org.gasattest.reference.internal.text.Message;
import org.jspecify.annotations.Nullable;

/** The relative error of one result, in percent, and what it is made of. The parts add in quadrature. Immutable. */
public final class ErrorBudget {
    static final Message SECTION_5 = Message.of("budget.section_5");

    private final OptionalDouble method;
    private final Map<String, Double> inputs;
    private final Message source;
    private final boolean twoDigits;
    private final @Nullable ErrorBudget byDerivatives;

    ErrorBudget(OptionalDouble method, Map<String, Double> inputs, Message source) {
        this(method, inputs, source, false, null);
    }

    private ErrorBudget(
            OptionalDouble method,
            Map<String, Double> inputs,
            Message source,
            boolean twoDigits,
            @Nullable ErrorBudget byDerivatives) {
        this.method = method;
        this.inputs = Collections.unmodifiableMap(new LinkedHashMap<>(inputs));
        this.source = source;
        this.twoDigits = twoDigits;
        this.byDerivatives = byDerivatives;
    }

    /** GOST R 70927-2023, 5.3.5. */
    ErrorBudget withTotalInTwoDigits() {
        return new ErrorBudget(method, inputs, source, true, byDerivatives);
    }

    ErrorBudget withDerivatives(ErrorBudget other) {
        return new ErrorBudget(method, inputs, source, twoDigits, other);
    }

    /** The whole error. It is rounded only where {@link #source()} says so, and lacks a method's unknown error. */
    public double total() {
        double total = Math.sqrt(sumOfSquares());
        return twoDigits ? new BigDecimal(Decimals.significant(total, 2)).doubleValue() : total;
    }

    /** The method's own error; empty where none is known. */
    public OptionalDouble method() {
        return method;
    }

    /** The error of the result that each input causes, by its name: {@code p}, {@code T}, {@code rho_c},
     * {@code hs}, {@code relative_density} or a component's id. */
    public Map<String, Double> inputs() {
        return inputs;
    }

    /** The error that the inputs cause together. */
    public double ofInputs() {
        return Math.sqrt(squaresOfInputs());
    }

    /** Each part's share of the squared total, in percent: {@code method}, then the inputs. Empty if the total is 0. */
    public Map<String, Double> shares() {
        double whole = sumOfSquares();
        Map<String, Double> shares = new LinkedHashMap<>();
        if (whole > 0) {
            method.ifPresent(error -> shares.put("method", 100 * (error * error / whole)));
            inputs.forEach((input, error) -> shares.put(input, 100 * (error * error / whole)));
        }
        return Collections.unmodifiableMap(shares);
    }

    /** The standard and the formulas that gave this error. */
    public String source() {
        return source.get();
    }

    /** What words {@link #source()}. It keeps the facts, so that they can be said in another language. */
    public Supplier<String> wordedSource() {
        return source;
    }

    /**
     * Beside an error by a printed formula of GOST 30319.1-96, the same error from the derivatives of the result
     * itself. The printed formulas have constant slopes, and can understate the inputs' part many times. Empty for any
     * other error, and where an input's error leaves the scope on both sides.
     */
    public Optional<ErrorBudget> byDerivatives() {
        return Optional.ofNullable(byDerivatives);
    }

    private double sumOfSquares() {
        double own = method.orElse(0);
        return own * own + squaresOfInputs();
    }

    private double squaresOfInputs() {
        double sum = 0;
        for (double error : inputs.values()) {
            sum += error * error;
        }
        return sum;
    }
}
