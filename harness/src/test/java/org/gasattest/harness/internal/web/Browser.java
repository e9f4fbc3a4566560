package org.gasattest.harness.internal.web;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.FilenameFilter;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/**
 * Headless Chromium, which can reach the loopback address alone. With {@code -Dgasattest.screenshots=DIR} it saves a
 * picture of each screen.
 */
final class Browser implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final int WIDTH = 1100;
    private static final int HEIGHT = 800;
    private static final String PICTURES = System.getProperty("gasattest.screenshots");

    final ChromeDriver driver;
    private final Path downloads;

    /** Skips the test where the browser or its driver is absent. Given both paths, Selenium downloads nothing. */
    Browser(Path folder) throws IOException {
        Optional<File> program = Optional.ofNullable(System.getenv("CHROMIUM"))
                .map(File::new)
                .or(() -> onPath("chromium", "chromium-browser", "google-chrome"));
        Optional<File> driverProgram = onPath("chromedriver");
        assumeTrue(program.isPresent() && driverProgram.isPresent(), "needs chromium and chromedriver on the PATH");
        downloads = Files.createDirectories(folder.resolve("downloads"));
        ChromeOptions options = new ChromeOptions()
                .setBinary(program.orElseThrow())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--no-proxy-server",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                        "--hide-scrollbars",
                        "--user-data-dir=" + folder.resolve("profile"))
                .setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        if ("root".equals(System.getProperty("user.name"))) {
            // It will not start as root otherwise.
            options.addArguments("--no-sandbox");
        }
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driverProgram.orElseThrow())
                        .withTimeout(PATIENCE)
                        .build(),
                options);
        resize(HEIGHT);
    }

    private static Optional<File> onPath(String... names) {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
    }

    private void resize(long height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", WIDTH, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    /** Opens the address as a new user whose browser has this language. */
    void arrive(URI address, String language) {
        driver.executeCdpCommand("Network.clearBrowserCookies", Map.of());
        driver.executeCdpCommand(
                "Emulation.setUserAgentOverride", Map.of("userAgent", "Chromium", "acceptLanguage", language));
        driver.get(address.toString());
    }

    WebElement find(String selector) {
        await(selector, () -> !driver.findElements(By.cssSelector(selector)).isEmpty());
        return driver.findElement(By.cssSelector(selector));
    }

    /** The element with this id, which may hold dots. */
    WebElement field(String id) {
        return find("[id='" + id + "']");
    }

    String text(String selector) {
        return find(selector).getText();
    }

    String valueOf(String id) {
        return String.valueOf(field(id).getDomProperty("value"));
    }

    void type(String id, String text) {
        field(id).sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
    }

    /** Types wherever the cursor is. */
    void press(CharSequence... keys) {
        driver.switchTo().activeElement().sendKeys(keys);
    }

    void choose(String id, String value) {
        find("[id='" + id + "'] option[value='" + value + "']").click();
    }

    /** Clicks, and waits for the next page. */
    void follow(String selector) {
        driver.executeScript("window.left = true");
        find(selector).click();
        await(
                "the page after " + selector,
                () -> Boolean.TRUE.equals(
                        driver.executeScript("return !window.left && document.readyState == 'complete'")));
    }

    Path download(String selector, String extension) throws IOException {
        find(selector).click();
        FilenameFilter wanted = (folder, name) -> name.endsWith(extension);
        await("a file " + extension, () -> requireNonNull(downloads.toFile().list(wanted)).length == 1);
        Path file = requireNonNull(downloads.toFile().listFiles(wanted))[0].toPath();
        return Files.move(file, Files.createTempDirectory(downloads, "kept").resolve(file.getFileName()));
    }

    void awaitText(String selector, String part) {
        await(selector + " to hold " + part, () -> text(selector).contains(part));
    }

    void await(String what, BooleanSupplier condition) {
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (!holds(condition)) {
            if (System.nanoTime() > end) {
                throw new AssertionError("waited in vain for " + what + " on this page:\n"
                        + driver.executeScript("return document.body.innerText"));
            }
            LockSupport.parkNanos(20_000_000);
        }
    }

    private static boolean holds(BooleanSupplier condition) {
        try {
            return condition.getAsBoolean();
        } catch (WebDriverException betweenPages) {
            return false;
        }
    }

    static boolean savesPictures() {
        return PICTURES != null;
    }

    /** Puts a downloaded file beside the pictures. */
    void keep(Path file, String name) throws IOException {
        if (savesPictures()) {
            Files.copy(file, Path.of(PICTURES, name), StandardCopyOption.REPLACE_EXISTING);
        }
    }

    void look(String screen) throws IOException {
        if (savesPictures()) {
            String language = find("html").getDomAttribute("lang");
            boolean isEndless =
                    !driver.findElements(By.cssSelector("#typing, iframe")).isEmpty();
            Object height = driver.executeScript("return Math.ceil(document.body.getBoundingClientRect().height)");
            resize(isEndless ? HEIGHT : (Long) requireNonNull(height));
            Files.write(
                    Files.createDirectories(Path.of(PICTURES)).resolve(screen + "-" + language + ".png"),
                    driver.getScreenshotAs(OutputType.BYTES));
            resize(HEIGHT);
        }
    }

    @Override
    public void close() {
        driver.quit();
    }
}
