import java.nio.file.Path;
import org.rotula.analysis.result.ElementAssessment;
import org.rotula.analysis.result.FileAssessment;
import org.rotula.dsl.library.Designs;
import org.rotula.model.problems.Problem;

/** Uses Rotula as a library: prints each element's verdict and each problem, and exits with 1 on an error. */
public final class CheckDesigns {
    private CheckDesigns() {}

    /** Takes the paths of designs. */
    public static void main(String[] files) {
        boolean failed = false;
        for (String file : files) {
            FileAssessment assessment = Designs.check(Path.of(file));
            for (ElementAssessment element : assessment.elements()) {
                String name = element.identity().name();
                System.out.println(name + ": " + element.verdict().label());
            }
            for (Problem problem : assessment.problems()) {
                System.out.println(problem);
                failed |= problem.isError();
            }
        }
        System.exit(failed ? 1 : 0);
    }
}
