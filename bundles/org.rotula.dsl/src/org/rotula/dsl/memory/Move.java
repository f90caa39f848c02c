package org.rotula.dsl.memory;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rotula.model.problems.Location;

/** Copies a result to the places at which its statements stand now. What holds no place is shared, not copied. */
final class Move {
    private final List<Location> from;
    private final List<Location> to;
    private boolean lost;

    private Move(List<Location> from, List<Location> to) {
        this.from = from;
        this.to = to;
    }

    /** Nothing where the result has a place that is none of those given, since nobody knows where that is now. */
    static Optional<Object> apply(Object result, List<Location> from, List<Location> to) {
        Move move = new Move(from, to);
        Object moved = move.copy(result);
        return move.lost ? Optional.empty() : Optional.of(moved);
    }

    private Object copy(Object value) {
        if (value instanceof Location place) {
            int index = from.indexOf(place);
            lost |= index < 0;
            return index < 0 ? place : to.get(index);
        }
        if (value instanceof Record record) {
            return copyComponents(record);
        }
        if (value instanceof Optional<?> optional) {
            return optional.map(this::copy);
        }
        if (value instanceof List<?> items) {
            List<Object> copies = new ArrayList<>(items.size());
            items.forEach(item -> copies.add(copy(item)));
            return List.copyOf(copies);
        }
        if (value instanceof Map<?, ?> map) {
            Map<Object, Object> copies = new LinkedHashMap<>();
            map.forEach((key, item) -> copies.put(copy(key), copy(item)));
            return copies;
        }
        lost |= value instanceof Iterable;
        return value;
    }

    private Object copyComponents(Record record) {
        Shape shape = Shape.of(record);
        Object[] components = new Object[shape.size()];
        for (int index = 0; index < components.length; index++) {
            Object component = shape.get(record, index);
            components[index] = shape.mayHoldPlace(index) ? copy(component) : component;
        }
        return shape.make(components);
    }
}
