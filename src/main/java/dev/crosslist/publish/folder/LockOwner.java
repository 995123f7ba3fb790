package dev.crosslist.publish.folder;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.DigestUtils;

/** The process behind a claim on a folder. It is spelt in the claim's name, which is never torn. */
record LockOwner(String machine, long pid) {
  private static final Pattern SPELLING = Pattern.compile("([0-9a-f]+)-([0-9]{1,18})-.*");

  static LockOwner self() throws IOException {
    return new LockOwner(
        DigestUtils.sha256Hex(processSpace()).substring(0, 16), ProcessHandle.current().pid());
  }

  static Optional<LockOwner> parse(String claim) {
    Matcher parts = SPELLING.matcher(claim);
    return parts.matches()
        ? Optional.of(new LockOwner(parts.group(1), Long.parseLong(parts.group(2))))
        : Optional.empty();
  }

  String newClaim() {
    return machine + "-" + pid + "-" + UUID.randomUUID();
  }

  /** Only a process on the same machine can be seen to have ended. */
  boolean hasOutlived(LockOwner other) {
    return machine.equals(other.machine)
        && (ProcessHandle.of(other.pid).isEmpty() || isZombie(other.pid));
  }

  /** Containers may share a host name, yet cannot see each other's processes. */
  private static String processSpace() throws IOException {
    try {
      return Files.readString(Path.of("/proc/sys/kernel/random/boot_id"))
          + Files.readSymbolicLink(Path.of("/proc/self/ns/pid"));
    } catch (IOException notLinux) {
      return InetAddress.getLocalHost().getHostName();
    }
  }

  /** In a container without an init process, nothing clears a killed process away. */
  private static boolean isZombie(long pid) {
    try {
      return Files.readString(Path.of("/proc/" + pid + "/status")).contains("State:\tZ");
    } catch (IOException notLinux) {
      return false;
    }
  }
}
