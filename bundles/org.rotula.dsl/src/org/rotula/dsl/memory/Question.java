package org.rotula.dsl.memory;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.rotula.model.problems.Location;

/**
 * All the inputs of a calculation. Two questions are equal where they differ only in where their statements stand in the
 * file. Records, collections and optionals are taken apart; anything else counts by its own {@code equals}.
 */
final class Question {
    private final List<Object> values = new ArrayList<>(96);
    private final List<Location> places = new ArrayList<>();
    private final int hash;

    Question(Object conditions, Class<?> kind, List<?> inputs) {
        values.add(conditions);
        values.add(kind);
        add(inputs, new HashMap<>());
        hash = values.hashCode();
    }

    /** Each once. Those of equal questions correspond by their index. */
    List<Location> places() {
        return places;
    }

    private void add(Object value, Map<Location, Integer> numbers) {
        if (value instanceof Location place) {
            Integer known = numbers.putIfAbsent(place, places.size());
            values.add(Location.class);
            values.add(place.file());
            values.add(known == null ? places.size() : known.intValue());
            if (known == null) {
                places.add(place);
            }
        } else if (value instanceof Record record) {
            addComponents(record, numbers);
        } else if (value instanceof Optional<?> optional) {
            values.add(optional.isPresent());
            optional.ifPresent(content -> add(content, numbers));
        } else if (value instanceof Collection<?> items) {
            values.add(Collection.class);
            values.add(items.size());
            items.forEach(item -> add(item, numbers));
        } else if (value instanceof Map<?, ?> map) {
            values.add(Map.class);
            values.add(map.size());
            map.forEach((key, item) -> {
                add(key, numbers);
                add(item, numbers);
            });
        } else {
            values.add(value);
        }
    }

    private void addComponents(Record record, Map<Location, Integer> numbers) {
        Shape shape = Shape.of(record);
        values.add(shape);
        for (int index = 0; index < shape.size(); index++) {
            if (shape.mayHoldPlace(index)) {
                add(shape.get(record, index), numbers);
            } else {
                values.add(shape.get(record, index));
            }
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Question question && hash == question.hash && values.equals(question.values);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
