package org.draught.physics.units;

/** The family of units in which figures are shown. */
public enum UnitSystem {
    /** Metres, pascals, kelvin. */
    SI,
    /** Millimetres for bores, degrees Celsius, kilowatts, kilopascals. */
    METRIC,
    /** Inches and feet, pounds, degrees Fahrenheit. */
    US
}
