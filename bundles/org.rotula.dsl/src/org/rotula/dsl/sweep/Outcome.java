package org.rotula.dsl.sweep;

import java.util.Optional;
import java.util.OptionalDouble;
import org.rotula.analysis.result.Amount;
import org.rotula.analysis.result.ElementAssessment;
import org.rotula.analysis.result.Verdict;
import org.rotula.catalog.CatalogPart;
import org.rotula.model.units.Units;

/**
 * How one element came out at one value.
 *
 * @param element with the name of its mechanism
 * @param life in clock hours, as is the required life; that is empty where it is required in cycles
 * @param utilisation the highest of all its checks
 * @param governing the check that decides the verdict, in a few words
 */
public record Outcome(
        String element,
        Optional<String> part,
        Verdict verdict,
        OptionalDouble life,
        OptionalDouble requiredLife,
        OptionalDouble utilisation,
        String governing) {

    static Outcome of(ElementAssessment assessed) {
        return new Outcome(
                assessed.identity().mechanism() + "." + assessed.identity().name(),
                assessed.part().map(CatalogPart::designation),
                assessed.verdict(),
                assessed.life().stream().mapToDouble(Amount::value).findFirst(),
                assessed.checks().stream()
                        .filter(check -> check.code().equals("life-too-short"))
                        .flatMap(check -> check.limit().stream())
                        .filter(limit -> limit.unit().equals(Units.HOUR))
                        .mapToDouble(Amount::value)
                        .findFirst(),
                assessed.checks().stream()
                        .flatMapToDouble(check -> check.utilisation().stream())
                        .max(),
                assessed.governingSummary());
    }
}
