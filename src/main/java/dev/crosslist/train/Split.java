package dev.crosslist.train;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.zip.CRC32;

/** The two parts of labelled data. The checksum of a party's id, or of a name, decides. */
public enum Split {
  TRAINING,
  /** A third. Nothing is learned or tuned on it. */
  TEST;

  /** The number of cross-validation folds within the training part. */
  static final int FOLDS = 3;

  public static Split of(String key) {
    return checksum(key) % 3 == 0 ? TEST : TRAINING;
  }

  static int foldOf(String key) {
    return (int) (checksum(key) / 3 % FOLDS);
  }

  private static long checksum(String key) {
    CRC32 crc = new CRC32();
    crc.update(key.getBytes(UTF_8));
    return crc.getValue();
  }
}
