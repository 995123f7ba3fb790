package dev.crosslist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/**
 * Headless Chromium for one test class. Each test is skipped where PATH has no browser, and fails
 * if it leaves an error in the console.
 */
public final class Browser implements BeforeEachCallback, AfterEachCallback, AfterAllCallback {
  /** Selenium warns of a DevTools version that these tests do not use. */
  private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

  private ChromeDriver driver;

  @Override
  public void beforeEach(ExtensionContext context) {
    if (driver == null) {
      driver = start();
    }
    resize(1280);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    if (driver != null) {
      List<String> errors = takeConsoleErrors();
      script("try { localStorage.clear() } catch {}");
      driver.get("about:blank");
      assertThat(errors).as("errors in the console").isEmpty();
    }
  }

  @Override
  public void afterAll(ExtensionContext context) {
    if (driver != null) {
      driver.quit();
    }
  }

  /** Loads the page anew, also where only the fragment differs. */
  public void open(String url) {
    driver.get("about:blank");
    driver.get(url);
  }

  public void reload() {
    driver.navigate().refresh();
  }

  public void resize(int width) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
  }

  /** Waits for the element. */
  public WebElement find(String css) {
    return patiently().until(page -> page.findElement(By.cssSelector(css)));
  }

  public void click(String css) {
    find(css).click();
  }

  public void type(String css, String text) {
    find(css).sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, text);
  }

  public void choose(String css, String value) {
    new Select(find(css)).selectByValue(value);
  }

  /** Sends keys to whatever has the focus. */
  public void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  public String text(String css) {
    find(css);
    return texts(css).get(0);
  }

  /** The text of each such element as it is now, with its white space collapsed. */
  public List<String> texts(String css) {
    List<?> texts =
        (List<?>)
            script(
                "return [...document.querySelectorAll(arguments[0])].map(e => e.innerText)", css);
    return texts.stream().map(text -> text.toString().replaceAll("(?U)\\s+", " ").strip()).toList();
  }

  public void awaitText(String css, String part) {
    patiently()
        .withMessage(() -> "\"" + part + "\" in " + texts(css))
        .until(page -> texts(css).stream().anyMatch(text -> text.contains(part)));
  }

  public boolean scrollsSideways() {
    return (Boolean)
        script(
            "return [...document.querySelectorAll('html, dialog')].some(e => e.scrollWidth > e.clientWidth)");
  }

  /** Presses a button, and waits until it has saved this file. */
  public Path download(String css, Path file) {
    driver.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", file.getParent().toString()));
    click(css);
    patiently().until(page -> file.toFile().length() > 0);
    return file;
  }

  public Object script(String script, Object... arguments) {
    return driver.executeScript(script, arguments);
  }

  /** The errors since the last call, for a test that expects some. */
  public List<String> takeConsoleErrors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .filter(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue())
        .map(LogEntry::getMessage)
        .toList();
  }

  private WebDriverWait patiently() {
    return new WebDriverWait(driver, Duration.ofSeconds(20), Duration.ofMillis(50));
  }

  /** Given both programs, Selenium downloads nothing. */
  private static ChromeDriver start() {
    SELENIUM_LOG.setLevel(Level.SEVERE);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(onPath("chromium", "chromium-browser", "google-chrome"))
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--disable-dev-shm-usage",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1");
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
    return new ChromeDriver(
        new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
        options);
  }

  private static File onPath(String... names) {
    Optional<File> found =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .flatMap(folder -> Arrays.stream(names).map(name -> new File(folder, name)))
            .filter(File::canExecute)
            .findFirst();
    assumeTrue(found.isPresent(), names[0] + " is not on PATH");
    return found.orElseThrow();
  }
}
