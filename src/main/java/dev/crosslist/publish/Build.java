package dev.crosslist.publish;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.util.zip.ZipEntry;

/** Which Crosslist this is. */
public final class Build {
  static final String VERSION =
      requireNonNullElse(Build.class.getPackage().getImplementationVersion(), "unpackaged");

  private Build() {}

  /** Tells two builds of one version apart, by the checksums that the jar holds already. */
  public static String identity() throws IOException {
    URL self = Build.class.getResource("Build.class");
    return self != null && self.openConnection() instanceof JarURLConnection jar
        ? VERSION
            + " "
            + jar.getJarFile().stream()
                .filter(entry -> entry.getName().startsWith("dev/crosslist/"))
                .mapToLong(ZipEntry::getCrc)
                .sum()
        : VERSION;
  }
}
