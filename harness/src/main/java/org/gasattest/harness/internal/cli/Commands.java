package org.gasattest.harness.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import org.gasattest.harness.internal.cli.console.Subcommand;
import org.gasattest.harness.internal.cli.console.Terminal;

/** The commands of {@code gasattest}. */
public final class Commands {
    private static final List<String> OWN = List.of(
            "attest", "request", "verify", "render", "gate", "methods", "calc", "volume", "convert", "serve", "device",
            "dew");

    private Commands() {}

    private record Own(String name) implements Subcommand {
        @Override
        public Callable<Integer> create(Terminal terminal) {
            return switch (name) {
                case "attest" -> new AttestCommand(terminal);
                case "request" -> new RequestCommand(terminal);
                case "verify" -> new VerifyCommand(terminal);
                case "render" -> new RenderCommand(terminal);
                case "gate" -> new GateCommand(terminal);
                case "methods" -> new MethodsCommand(terminal);
                case "calc" -> new CalcCommand(terminal);
                case "volume" -> new VolumeCommand(terminal);
                case "convert" -> new ConvertCommand(terminal);
                case "serve" -> new ServeCommand(terminal);
                case "device" -> new DeviceCommand(terminal);
                case "dew" -> new DewCommand(terminal);
                default -> throw new IllegalStateException("no command " + name);
            };
        }
    }

    /** Those that other modules add, and then the harness's own. */
    public static List<Subcommand> all() {
        List<Subcommand> all = new ArrayList<>();
        ServiceLoader.load(Subcommand.class).forEach(all::add);
        OWN.forEach(name -> all.add(new Own(name)));
        return all;
    }

    /** The one of this name, or none. To keep start-up short, other modules are searched only if need be. */
    static List<Subcommand> named(String name) {
        return OWN.contains(name)
                ? List.of(new Own(name))
                : all().stream().filter(each -> each.name().equals(name)).toList();
    }
}
