package org.rotula.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;

/** Writes each bundle's src-gen folder anew, unless the models, the grammar and this generator are unchanged. */
public final class Generate {
    static final String MODEL = "org.rotula.model";
    static final String DSL = "org.rotula.dsl";
    static final String GRAMMAR = "src/org/rotula/dsl/Mech.xtext";

    private Generate() {}

    /** Takes the project's root folder as its one argument. */
    public static void main(String[] arguments) throws IOException, NoSuchAlgorithmException {
        Path root = Path.of(arguments[0]).toRealPath();
        Path bundles = root.resolve("bundles");
        Path work = root.resolve("releng/generator/target");
        Path stamp = work.resolve("inputs.sha256");
        List<Path> outputs = Stream.of(MODEL, DSL)
                .map(bundle -> bundles.resolve(bundle).resolve("src-gen"))
                .toList();
        String inputs = digest(
                bundles.resolve(MODEL).resolve("model"),
                bundles.resolve(DSL).resolve(GRAMMAR),
                root.resolve("releng/generator/src"),
                root.resolve("releng/generator/pom.xml"));
        if (Files.exists(stamp)
                && Files.readString(stamp).equals(inputs)
                && outputs.stream().allMatch(Files::isDirectory)) {
            return;
        }
        Files.deleteIfExists(stamp);
        for (Path output : outputs) {
            delete(output);
        }
        for (String bundle : List.of(MODEL, DSL)) {
            EcorePlugin.getPlatformResourceMap().put(bundle, URI.createFileURI(bundles.resolve(bundle) + "/"));
        }
        URI genModel = ModelCode.generate(work);
        LanguageCode.generate(bundles, work, genModel);
        Files.writeString(stamp, inputs);
    }

    private static String digest(Path... roots) throws IOException, NoSuchAlgorithmException {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        for (Path root : roots) {
            try (Stream<Path> files = Files.walk(root)) {
                for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                    digest.update(Files.readAllBytes(file));
                }
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
