package org.rotula.cli.output;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Map;
import org.rotula.analysis.result.Amount;
import org.rotula.analysis.result.Drawing;
import org.rotula.analysis.result.LinkageRun;
import org.rotula.model.text.Numbers;
import org.rotula.model.units.Unit;
import org.rotula.model.units.Units;

/** The figures of a linkage's cycle, for programs. */
public final class LinkageJson {
    private static final Unit DEG = Unit.of("deg");

    private LinkageJson() {}

    /** Writes the fields of one run. */
    public static void run(JsonWriter json, Drawing drawing, LinkageRun run) throws IOException {
        json.name("case").value(run.caseName());
        json.name("complete").value(run.complete());
        json.name("values").beginObject();
        for (Map.Entry<String, Amount> value : run.values().entrySet()) {
            Json.amount(json, value.getKey(), value.getValue());
        }
        json.endObject();
        json.name("bucklingSafety").beginObject();
        for (Map.Entry<String, Double> safety : run.bucklingSafety().entrySet()) {
            json.name(safety.getKey()).value(Numbers.exact(safety.getValue()));
        }
        json.endObject();
        json.name("pins").beginObject();
        for (int index = 0; index < run.pins().size(); index++) {
            Drawing.Pin pin = drawing.pins().get(index);
            json.name(pin.name()).beginObject();
            json.name("housing").value(pin.housing());
            json.name("shaft").value(pin.shaft());
            summary(json, run.pins().get(index), drawing.driveTurns() ? DEG : Units.MM);
            json.endObject();
        }
        json.endObject();
    }

    private static void summary(JsonWriter json, LinkageRun.PinSummary pin, Unit position) throws IOException {
        json.name("loading").value(pin.loading());
        json.name("turns").value(pin.turns());
        amount(json, "peakLoad", pin.peak(), Units.N);
        amount(json, "peakAt", pin.peakAt(), position);
        amount(json, "leastLoad", pin.least(), Units.N);
        amount(json, "meanLoad", pin.mean(), Units.N);
        amount(json, "peakAxialLoad", pin.peakAxial(), Units.N);
        amount(json, "swing", pin.swing(), DEG);
        amount(json, "tilt", pin.tilt(), DEG);
    }

    private static void amount(JsonWriter json, String name, double si, Unit unit) throws IOException {
        Json.amount(json, name, new Amount(unit.fromSi(si), unit));
    }
}
