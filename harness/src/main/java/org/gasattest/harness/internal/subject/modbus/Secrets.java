package org.gasattest.harness.internal.subject.modbus;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gasattest.harness.internal.failure.BadInputException;
import org.gasattest.harness.internal.subject.mapping.ModbusSettings;
import org.gasattest.harness.internal.subject.mapping.Register;

/** The passwords of a device. Each is asked for once and held in memory only. No message repeats one, even a wrong one. */
public final class Secrets {
    public static final String VARIABLE = "GASATTEST_SECRET_";

    private final Function<String, Optional<String>> source;
    private final Map<String, String> given = new ConcurrentHashMap<>();

    /** The source is told the name of a secret. */
    public Secrets(Function<String, Optional<String>> source) {
        this.source = source;
    }

    /** Gets every secret now, so that none is asked for or found unfit while a device is changed. */
    public void require(ModbusSettings settings) {
        settings.commands().forEach(this::words);
    }

    /** What goes over the wire for a write, secret or not. */
    List<Integer> words(ModbusSettings.Write write) {
        Register register = write.register();
        String name = write.secret();
        if (name == null) {
            return register.encode(Objects.requireNonNull(write.value()));
        }
        String text = given.computeIfAbsent(
                name,
                key -> source.apply(key)
                        .filter(each -> !each.isBlank())
                        .orElseThrow(() -> BadInputException.of("modbus.no_secret", key, VARIABLE + key)));
        return (register.type() == Register.Type.TEXT ? ofText(register, text) : ofNumber(register, text.strip()))
                .orElseThrow(() -> BadInputException.of("modbus.unfit_secret", name, register.toString()));
    }

    private static Optional<List<Integer>> ofNumber(Register register, String text) {
        return Optional.of(text)
                .filter(each -> each.matches("-?\\d{1,18}|0[xX]\\p{XDigit}{1,8}"))
                .map(each -> BigDecimal.valueOf(each.matches("0[xX].*") ? Long.decode(each) : Long.valueOf(each)))
                .filter(register::fits)
                .map(register::encode);
    }

    private static Optional<List<Integer>> ofText(Register register, String text) {
        if (!text.matches("[ -~]+") || text.length() > 2 * register.words()) {
            return Optional.empty();
        }
        byte[] bytes = Arrays.copyOf(text.getBytes(StandardCharsets.US_ASCII), 2 * register.words());
        int high = register.order().indexOf('A');
        return Optional.of(IntStream.range(0, register.words())
                .mapToObj(i -> bytes[2 * i + high] << Byte.SIZE | bytes[2 * i + 1 - high])
                .toList());
    }
}
