package dev.crosslist.publish.folder;

import java.util.List;
import java.util.Map;

/**
 * The write-ahead record of a {@link StagedCommit}, from which any later command can recover it.
 * Paths are relative to the folder.
 *
 * @param outgoing the files to remove, in order. A rollback restores them in reverse
 * @param kept for outgoing files that must outlive the commit, their new names
 * @param incoming the staged files to put in place before the commit
 * @param afterCommit the staged files that must never show an unfinished run, in order
 * @param deltaVersions each Delta table's version before the commit, or {@link DeltaTable#ABSENT}
 */
public record Journal(
    List<String> outgoing,
    Map<String, String> kept,
    List<String> incoming,
    List<String> afterCommit,
    Map<String, Long> deltaVersions) {}
