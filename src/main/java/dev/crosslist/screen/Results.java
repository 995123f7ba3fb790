package dev.crosslist.screen;

import java.util.List;

/**
 * The best hits of a query, highest score first. The totals count parties before the limit, which
 * cuts other hits before discounted ones, and those before alerts.
 */
public record Results(int totalHits, int totalAlerts, int totalDiscounted, List<Hit> hits) {}
