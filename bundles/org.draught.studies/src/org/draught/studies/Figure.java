package org.draught.studies;

/**
 * One headline result.
 *
 * @param key in JSON, where dots nest it: {@code before.power}
 */
public record Figure(String key, String label, Value value) {
    public Figure {
        value = value.among(value.number());
    }
}
