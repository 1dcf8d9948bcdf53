package photocurve.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.security.auth.module.UnixSystem;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** The workbench in headless Chromium, used as an engineer uses it. */
final class Browser implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("browser.patience", 90));

    /** Chromium logs every status of 400 or more. From the API, such a status is an answer that the page shows. */
    private static final String REFUSAL = ".*/api/v1/\\S+ - Failed to load resource: .* status of (400|401|422).*";

    private final ChromeDriver driver;
    private final Path downloads;
    private String home = "";

    Browser(Path downloads) {
        this.downloads = downloads;
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.WARNING);
        logs.enable(LogType.PERFORMANCE, Level.ALL);
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync")
                .setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        if (File.separatorChar == '/' && new UnixSystem().getUid() == 0) {
            options.addArguments("--no-sandbox"); // Chromium will not start as root with it.
        }
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        // Given both programs, Selenium downloads neither.
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
    }

    private static File onPath(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(directory -> Path.of(directory, program))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(program + " is not on the PATH."))
                .toFile();
    }

    void visit(Service service) {
        driver.get("about:blank");
        driver.manage().logs().get(LogType.PERFORMANCE);
        driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", ""));
        resize(1400);
        home = service.uri("/").toString();
        driver.get(home);
    }

    void reload() {
        driver.navigate().refresh();
    }

    void back() {
        driver.navigate().back();
    }

    void openInNewTab() {
        driver.switchTo().newWindow(WindowType.TAB).get(home);
    }

    void resize(int width) {
        // A window cannot be as narrow as a phone.
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 1000, "deviceScaleFactor", 1, "mobile", false));
    }

    /** Lays the page out as for paper, until the next visit. */
    void print() {
        driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", "print"));
        run("dispatchEvent(new Event('beforeprint'))");
    }

    /** Drops files or folders on the page, as from a file manager. */
    void drop(Path... paths) {
        Map<String, Object> data = Map.of(
                "items",
                List.of(),
                "files",
                Stream.of(paths).map(Path::toString).toList(),
                "dragOperationsMask",
                1);
        for (String type : List.of("dragEnter", "dragOver", "drop")) {
            driver.executeCdpCommand("Input.dispatchDragEvent", Map.of("type", type, "x", 200, "y", 200, "data", data));
        }
    }

    /** Moves the pointer to a place in an element, given as shares of its width and height. */
    Actions pointAt(String selector, double across, double down) {
        await(selector);
        WebElement element = find(selector);
        run("arguments[0].scrollIntoView({block: 'center'})", element);
        Dimension size = element.getSize();
        return new Actions(driver)
                .moveToElement(element, (int) ((across - 0.5) * size.width), (int) ((down - 0.5) * size.height));
    }

    /** Presses a button, and returns the file that it saves. */
    byte[] save(String button, String name) {
        Path file = downloads.resolve(name);
        try {
            Files.deleteIfExists(file);
            click(button);
            until(() -> file.toFile().length() > 0);
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits until the page has every answer that it asked for. */
    void settle() {
        until(() -> is("new Promise(setTimeout).then(() => document.querySelector('main').ariaBusy === 'false')"));
    }

    void open(Path... files) {
        upload("#files", files);
    }

    void upload(String input, Path... files) {
        find(input).sendKeys(Stream.of(files).map(Path::toString).collect(Collectors.joining("\n")));
    }

    void click(String selector) {
        await(selector);
        settle();
        find(selector).click();
    }

    void press(String button) {
        click("[name='" + button + "']");
    }

    /** Follows a tab. */
    void show(String tab) {
        until(() -> !driver.findElements(By.linkText(tab)).isEmpty());
        driver.findElement(By.linkText(tab)).click();
        awaitText("[aria-current=page]", tab);
        settle();
    }

    void follow(String linkText) {
        until(() -> !driver.findElements(By.linkText(linkText)).isEmpty());
        driver.findElement(By.linkText(linkText)).click();
        awaitText("#title", linkText);
    }

    void type(String field, String text) {
        await("[name=" + field + "]");
        find("[name=" + field + "]").sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, text, Keys.ENTER);
        settle();
    }

    void choose(String field, String value) {
        await("[name=" + field + "]");
        new Select(find("[name=" + field + "]")).selectByValue(value);
    }

    String value(String field) {
        await("[name=" + field + "]");
        return find("[name=" + field + "]").getDomProperty("value");
    }

    void keys(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    void tabTo(String selector) {
        await(selector);
        for (int presses = 0; presses < 100 && !hasFocus(selector); presses++) {
            keys(Keys.TAB);
        }
        assertThat(hasFocus(selector)).as("Tab reaches %s", selector).isTrue();
    }

    boolean hasFocus(String selector) {
        return is("document.activeElement.matches(arguments[0])", selector);
    }

    boolean is(String expression, Object... arguments) {
        return Boolean.TRUE.equals(run("return " + expression, arguments));
    }

    Object run(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    /** The visible text of each match, as it is now. */
    List<String> texts(String selector) {
        return driver.findElements(By.cssSelector(selector)).stream()
                .map(WebElement::getText)
                .toList();
    }

    /** The visible text of an element, once there is one. */
    String text(String selector) {
        await(selector);
        settle();
        return find(selector).getText();
    }

    /** The cells of the one row of a table that has these words. */
    List<String> row(String table, String words) {
        awaitText(table + " tbody", words);
        settle();
        List<WebElement> rows = driver.findElements(By.cssSelector(table + " tbody tr")).stream()
                .filter(row -> row.getText().contains(words))
                .toList();
        assertThat(rows).as("rows of %s with %s", table, words).hasSize(1);
        return rows.get(0).findElements(By.tagName("td")).stream()
                .map(WebElement::getText)
                .toList();
    }

    void await(String selector) {
        until(() -> driver.findElements(By.cssSelector(selector)).stream().anyMatch(WebElement::isDisplayed));
    }

    void awaitText(String selector, String words) {
        until(() -> texts(selector).stream().anyMatch(text -> text.contains(words)));
    }

    void until(BooleanSupplier condition) {
        new WebDriverWait(driver, PATIENCE, Duration.ofMillis(50))
                .ignoring(StaleElementReferenceException.class)
                .withMessage(
                        () -> "the page, which reads: " + find("body").getText().replace("\n", " | "))
                .until(unused -> condition.getAsBoolean());
    }

    /** No script error, no breach of the content security policy, and no request to anything but the service. */
    void assertWellBehaved() {
        assertThat(driver.manage().logs().get(LogType.BROWSER).getAll())
                .extracting(LogEntry::getMessage)
                .filteredOn(message -> !message.matches(REFUSAL))
                .isEmpty();
        assertThat(driver.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
                        .map(entry -> Service.JSON.readTree(entry.getMessage()).get("message"))
                        .filter(event -> event.get("method").asString().equals("Network.requestWillBeSent"))
                        .map(event -> event.at("/params/request/url").asString()))
                .contains(home + "js/main.js")
                .allMatch(url -> url.startsWith(home));
    }

    private WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    @Override
    public void close() {
        driver.quit();
    }
}
