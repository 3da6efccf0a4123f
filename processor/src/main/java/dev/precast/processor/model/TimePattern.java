package dev.precast.processor.model;

/**
 * The pattern of a date or a time.
 *
 * @param declared as the user wrote it, for messages
 * @param strict the same for a strict formatter, which takes "y" only beside an era
 * @param hasShortYear whether the year has two digits, which are read as 2000 to 2099
 * @param namesZone whether it needs a zone, and not only an offset
 * @param reliesOnZoneName whether only a name such as EST says what the offset is
 */
public record TimePattern(
    String declared,
    String strict,
    boolean hasShortYear,
    boolean namesZone,
    boolean reliesOnZoneName) {}
