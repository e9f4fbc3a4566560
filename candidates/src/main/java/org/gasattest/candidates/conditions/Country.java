package org.gasattest.candidates.conditions;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A row of Table А.1 of GOST 34770-2021: a country and its reference temperatures. Immutable. */
public final class Country {
    private static final List<Country> TABLE_A1 = List.of(
            new Country("Austria, Австрия", 25, 0),
            new Country("Belgium, Бельгия", 25, 0),
            new Country("United Kingdom, Великобритания, UK, Great Britain", 15, 15),
            new Country("Germany, Германия", 25, 0),
            new Country("Denmark, Дания", 25, 0),
            new Country("Ireland, Ирландия", 15, 15),
            new Country("Spain, Испания", 0, 0),
            new Country("Italy, Италия", 25, 0),
            new Country("China, Китай, КНР", 20, 20),
            new Country("Netherlands, Нидерланды", 25, 0),
            new Country("Romania, Румыния", 25, 15, 0),
            new Country("Slovakia, Словакия", 25, 20, 0),
            new Country("Baltic states, Страны Балтии, Estonia, Эстония, Latvia, Латвия, Lithuania, Литва", 25, 20),
            new Country("USA, США, United States, US", 15, 15),
            new Country("France, Франция", 0, 0),
            new Country("Czechia, Чехия, Czech Republic", 25, 20, 0),
            new Country("Japan, Япония", 0, 0));

    private final List<String> names;
    private final List<ReferenceTemperatures> temperatures;

    private Country(String names, double combustion, double... metering) {
        this.names = List.of(names.split(", "));
        this.temperatures = Arrays.stream(metering)
                .mapToObj(each -> new ReferenceTemperatures(combustion, each))
                .toList();
    }

    /** The rows in their printed order. */
    public static List<Country> all() {
        return TABLE_A1;
    }

    /** The country with one of these {@link #names()}, in any letter case; a hyphen or underscore stands for a space. */
    public static Optional<Country> byName(String name) {
        String wanted = name.strip().replace('_', ' ').replace('-', ' ');
        return TABLE_A1.stream()
                .filter(country -> country.names.stream().anyMatch(wanted::equalsIgnoreCase))
                .findFirst();
    }

    /** Its English name, its Russian name, then any others. */
    public List<String> names() {
        return names;
    }

    /** One entry, or two for a country that meters at two temperatures. */
    public List<ReferenceTemperatures> temperatures() {
        return temperatures;
    }
}
