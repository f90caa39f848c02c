package org.rotula.analysis.internal.registry;

import com.google.common.base.Suppliers;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.rotula.analysis.internal.Assessor;
import org.rotula.analysis.method.Method;
import org.rotula.analysis.method.Rule;
import org.rotula.catalog.internal.CatalogReader;
import org.rotula.catalog.internal.CompanyFolders;
import org.rotula.catalog.internal.LoadedCatalog;
import org.rotula.model.problems.Problem;
import org.rotula.model.units.Unit;

/** The catalogs, methods, rules and settings that the installed plug-ins contribute. Each is loaded on first use. */
public final class Installation {
    private static final String POINTS = "org.rotula.analysis.";
    private static final Supplier<Installation> CURRENT = Suppliers.memoize(Installation::discover);

    private static final int MOST_PROJECTS = 16;

    private final Map<String, Supplier<LoadedCatalog>> catalogs = new TreeMap<>();
    private final Map<String, Supplier<Path>> folders = new TreeMap<>();
    private final Map<String, SettingType> settings = new TreeMap<>();
    private final List<Contribution<Method>> methods;
    private final List<Contribution<Rule>> rules;
    private final Assessor assessor;
    private final List<Problem> problems;
    private final List<Path> companyTables;
    private final Installation installed;
    private final Platform platform;
    private final Cache<CompanyFolders, Installation> projects =
            CacheBuilder.newBuilder().maximumSize(MOST_PROJECTS).build();

    private Installation(Platform platform) {
        this.platform = platform;
        for (IConfigurationElement element : platform.elements(POINTS + "catalogs")) {
            Supplier<Path> folder =
                    Suppliers.memoize(() -> folder(platform.root(element), attribute(element, "folder")));
            folders.putIfAbsent(attribute(element, "name"), folder);
            catalogs.putIfAbsent(attribute(element, "name"), Suppliers.memoize(() -> CatalogReader.read(folder.get())));
        }
        for (IConfigurationElement element : platform.elements(POINTS + "settings")) {
            settings.putIfAbsent(attribute(element, "name"), setting(element));
        }
        methods = classes(platform, "methods", Method.class);
        rules = classes(platform, "rules", Rule.class);
        assessor = new Assessor(methods, rules);
        problems = List.of();
        companyTables = List.of();
        installed = this;
    }

    private Installation(Installation installed, CompanyCatalogs company) {
        this.installed = installed;
        platform = installed.platform;
        catalogs.putAll(installed.catalogs);
        company.catalogs().forEach((name, catalog) -> catalogs.put(name, () -> catalog));
        settings.putAll(installed.settings);
        methods = installed.methods;
        rules = new ArrayList<>(installed.rules);
        Rule companyRule = new CompanyRule(company);
        rules.add(new Contribution<>("company-catalogs", "org.rotula.analysis", () -> companyRule));
        assessor = new Assessor(methods, rules);
        problems = company.problems();
        companyTables = company.tables();
    }

    /** That of this process. */
    public static Installation current() {
        return CURRENT.get();
    }

    /** With the company catalogs that hold for the designs in a folder, as their files are now. */
    public Installation within(Path folder) {
        return within(folder, Objects.requireNonNullElse(System.getenv(CompanyFolders.VARIABLE), ""));
    }

    /** As {@link #within(Path)}, with these shared folders in place of those that the environment lists. */
    public Installation within(Path folder, String sharedFolders) {
        return installed
                .projects
                .asMap()
                .computeIfAbsent(
                        CompanyFolders.find(folder, sharedFolders),
                        found -> new Installation(installed, new CompanyCatalogs(installed, found)));
    }

    /** What is wrong with the company catalogs, each at its own file and line. */
    public List<Problem> problems() {
        return problems;
    }

    /** The files of the company catalogs. */
    public List<Path> companyTables() {
        return companyTables;
    }

    /** Where the files of an installed catalog are. */
    Optional<Path> folderOf(String name) {
        return Optional.ofNullable(installed.folders.get(name)).map(Supplier::get);
    }

    /** In alphabetical order. */
    public Set<String> catalogNames() {
        return Collections.unmodifiableSet(catalogs.keySet());
    }

    /** The catalog of that name. */
    public Optional<LoadedCatalog> catalog(String name) {
        return Optional.ofNullable(catalogs.get(name)).map(Supplier::get);
    }

    /** The declared settings, by name. */
    public Map<String, SettingType> settings() {
        return Collections.unmodifiableMap(settings);
    }

    /** Applies the installed methods and rules. */
    public Assessor assessor() {
        return assessor;
    }

    /** What the plug-ins contribute to an extension point of another bundle. */
    public List<IConfigurationElement> extensions(String point) {
        return platform.elements(point);
    }

    /** The versions of the plug-ins that contribute to these extension points, by their names. */
    public Map<String, String> pluginVersions(List<String> points) {
        return PluginVersions.of(platform, points);
    }

    private static Installation discover() {
        IExtensionRegistry running = RegistryFactory.getRegistry();
        return new Installation(
                running == null
                        ? new ClassPathPlatform(Installation.class.getClassLoader())
                        : new OsgiPlatform(running));
    }

    /** Sorted by id, so that results do not depend on the order in which plug-ins were found. */
    private static <T> List<Contribution<T>> classes(Platform platform, String point, Class<T> type) {
        List<Contribution<T>> found = new ArrayList<>();
        for (IConfigurationElement element : platform.elements(POINTS + point)) {
            found.add(contribution(element, "id", () -> instantiate(element, type)));
        }
        found.sort(Comparator.comparing(Contribution::id));
        return found;
    }

    private static <T> Contribution<T> contribution(IConfigurationElement element, String key, Supplier<T> load) {
        return new Contribution<>(
                attribute(element, key), element.getContributor().getName(), Suppliers.memoize(load::get));
    }

    private static <T> T instantiate(IConfigurationElement element, Class<T> type) {
        try {
            return type.cast(element.createExecutableExtension("class"));
        } catch (CoreException failure) {
            throw new IllegalStateException("its class " + attribute(element, "class") + " cannot be loaded", failure);
        }
    }

    private static SettingType setting(IConfigurationElement element) {
        String unit = attribute(element, "unit");
        return new SettingType(
                attribute(element, "name"),
                attribute(element, "description"),
                new LinkedHashSet<>(list(element, "places")),
                unit.isEmpty() ? Optional.empty() : Optional.of(unit.equals("1") ? Unit.ONE : Unit.of(unit)),
                list(element, "words"),
                Boolean.parseBoolean(attribute(element, "allowsZero")));
    }

    /** An archive stays open for as long as the process runs. */
    private static Path folder(Path root, String folder) {
        if (Files.isDirectory(root)) {
            return root.resolve(folder);
        }
        try {
            FileSystem archive = FileSystems.newFileSystem(root);
            return archive.getPath(folder);
        } catch (IOException failure) {
            throw new UncheckedIOException(root + " cannot be opened", failure);
        }
    }

    private static List<String> list(IConfigurationElement element, String name) {
        return Stream.of(attribute(element, name).split("\\s+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private static String attribute(IConfigurationElement element, String name) {
        return Objects.requireNonNullElse(element.getAttribute(name), "");
    }
}
