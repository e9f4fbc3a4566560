import java.awt.image.BufferedImage;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.spi.FileSystemProvider;
import java.security.KeyPairGenerator;
import java.text.NumberFormat;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/**
 * Prints what Java SE takes from modules outside itself. A package's runtime must print what its whole JDK does. It also
 * writes logo.jpg and logo.png, and loads the library for serial ports from gasattest.jar.
 */
public final class RuntimeTraits {
    private RuntimeTraits() {}

    public static void main(String[] arguments) throws Exception {
        System.out.println(Charset.availableCharsets().keySet());
        System.out.println(RandomGenerator.getDefault().getClass());
        System.out.println(
                KeyPairGenerator.getInstance("EC").generateKeyPair().getPublic().getAlgorithm());
        System.out.println(FileSystemProvider.installedProviders().stream()
                .map(FileSystemProvider::getScheme)
                .sorted()
                .toList());
        Stream.of(Locale.getAvailableLocales())
                .filter(locale -> locale.getCountry().isEmpty())
                .sorted(Comparator.comparing(Locale::toString))
                .forEach(locale ->
                        System.out.println(locale + " " + written(locale).hashCode()));

        BufferedImage logo = new BufferedImage(120, 60, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < 120 * 60; i++) {
            logo.setRGB(i % 120, i / 120, 0x2040 + (i % 120 * 2));
        }
        for (String format : List.of("jpg", "png")) {
            File file = new File("logo." + format);
            ImageIO.write(logo, format, file);
            System.out.println(ImageIO.read(file).getWidth());
        }
        System.out.println(Class.forName("com.fazecast.jSerialComm.SerialPort"));
    }

    private static String written(Locale locale) {
        return NumberFormat.getInstance(locale).format(-1234.5)
                + DateTimeFormatter.ofLocalizedDate(FormatStyle.FULL)
                        .withLocale(locale)
                        .format(LocalDate.of(2000, 1, 1));
    }
}
