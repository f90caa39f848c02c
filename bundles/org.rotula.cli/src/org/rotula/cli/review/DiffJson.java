package org.rotula.cli.review;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import org.rotula.cli.output.Json;
import org.rotula.model.text.Numbers;
import org.rotula.review.baseline.Subject;
import org.rotula.review.diff.Cause;
import org.rotula.review.diff.Change;
import org.rotula.review.diff.Comparison;
import org.rotula.review.diff.Difference;

/** A comparison for programs. */
final class DiffJson {
    private DiffJson() {}

    static void print(Comparison comparison, PrintWriter out) throws IOException {
        Json.print(out, comparison, (json, all) -> {
            json.name("productBefore").value(all.productBefore());
            json.name("productAfter").value(all.productAfter());
            json.name("unchanged").value(all.unchanged());
            Json.array(json, "differences", all.differences(), DiffJson::difference);
        });
    }

    private static void difference(JsonWriter json, Difference difference) throws IOException {
        Subject subject = difference.subject();
        json.name("file").value(subject.file());
        json.name("kind").value(subject.kind());
        json.name("name").value(subject.name());
        json.name("presence").value(difference.presence().label());
        json.name("trend").value(difference.trend().label());
        Json.texts(
                json, "causes", difference.causes().stream().map(Cause::label).toList());
        Json.array(json, "changes", difference.changes(), DiffJson::change);
        Json.array(json, "inputs", difference.inputs(), DiffJson::change);
    }

    private static void change(JsonWriter json, Change change) throws IOException {
        json.name("aspect").value(change.topic().aspect().label());
        json.name("name").value(change.topic().name());
        Json.textOrNull(json, "before", change.before());
        Json.textOrNull(json, "after", change.after());
        json.name("trend").value(change.trend().label());
        if (change.percent().isPresent()) {
            json.name("percent").value(Numbers.exact(change.percent().getAsDouble()));
        }
    }
}
