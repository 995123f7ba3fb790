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

/**
 * The process that holds a lock. It is encoded in the file's name, which cannot be half written.
 */
record LockOwner(String machine, long pid) {
  private static final Pattern LOCK_NAME = Pattern.compile("([0-9a-f]+)-([0-9]{1,18})-.*");

  static LockOwner self() throws IOException {
    return new LockOwner(
        DigestUtils.sha256Hex(pidNamespace()).substring(0, 16), ProcessHandle.current().pid());
  }

  static Optional<LockOwner> parse(String lockName) {
    Matcher parts = LOCK_NAME.matcher(lockName);
    return parts.matches()
        ? Optional.of(new LockOwner(parts.group(1), Long.parseLong(parts.group(2))))
        : Optional.empty();
  }

  String newLockName() {
    return machine + "-" + pid + "-" + UUID.randomUUID();
  }

  /** Only a process on the same machine can be seen to have ended. */
  boolean knowsToHaveEnded(LockOwner other) {
    return machine.equals(other.machine)
        && (ProcessHandle.of(other.pid).isEmpty() || isZombie(other.pid));
  }

  /** Containers may share a host name, yet cannot see each other's processes. */
  private static String pidNamespace() throws IOException {
    try {
      return Files.readString(Path.of("/proc/sys/kernel/random/boot_id"))
          + Files.readSymbolicLink(Path.of("/proc/self/ns/pid"));
    } catch (IOException notLinux) {
      return InetAddress.getLocalHost().getHostName();
    }
  }

  /** In a container without an init process, nothing reaps a killed process. */
  private static boolean isZombie(long pid) {
    try {
      return Files.readString(Path.of("/proc/" + pid + "/status")).contains("State:\tZ");
    } catch (IOException notLinux) {
      return false;
    }
  }
}
