package dev.crosslist.screen;

import java.util.List;

/**
 * What is screened as a whole: a customer with its owners and directors, or a payment with its
 * parties and their banks.
 *
 * @param key identifies it from run to run, and is not screened
 */
public record Subject(String key, List<Participant> participants) {}
