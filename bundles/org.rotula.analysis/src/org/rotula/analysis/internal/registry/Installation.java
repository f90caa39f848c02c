package org.rotula.analysis.internal.registry;

import com.google.common.base.Suppliers;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.jdt.annotation.Nullable;
import org.rotula.analysis.internal.Assessor;
import org.rotula.analysis.internal.Policy;
import org.rotula.analysis.internal.plugins.Extension;
import org.rotula.analysis.internal.plugins.ExtensionKind;
import org.rotula.analysis.internal.plugins.Plugin;
import org.rotula.analysis.internal.plugins.PluginFolder;
import org.rotula.analysis.method.Method;
import org.rotula.analysis.method.Rule;
import org.rotula.catalog.internal.CatalogReader;
import org.rotula.catalog.internal.CompanyFolders;
import org.rotula.catalog.internal.LoadedCatalog;
import org.rotula.model.problems.Location;
import org.rotula.model.problems.Problem;
import org.rotula.model.units.Unit;

/** The catalogs, methods, rules and settings that the built-in plug-ins and the user's own contribute. */
public final class Installation {
    private static final int MOST_PROJECTS = 16;
    private static final String OWN_PLUGIN = "org.rotula.analysis";

    private static volatile @Nullable Installation latest;

    private final Contributions contributions;
    private final Map<String, Supplier<LoadedCatalog>> catalogs = new TreeMap<>();
    private final Map<String, Supplier<Path>> folders = new TreeMap<>();
    private final Map<String, SettingType> settings = new TreeMap<>();
    private final Assessor assessor;
    private final Optional<CompanyCatalogs> company;
    private final Installation installed;
    private final Cache<CompanyFolders, Installation> projects;

    private Installation(Contributions contributions) {
        this.contributions = contributions;
        for (Extension catalog : contributions.of(ExtensionKind.CATALOG)) {
            Supplier<Path> folder = Suppliers.memoize(() -> contributions.folder(catalog));
            folders.putIfAbsent(catalog.id(), folder);
            catalogs.putIfAbsent(catalog.id(), Suppliers.memoize(() -> CatalogReader.read(folder.get())));
        }
        contributions.of(ExtensionKind.SETTING).forEach(setting -> settings.putIfAbsent(setting.id(), type(setting)));
        List<Contribution<Rule>> rules = new ArrayList<>(contributions.instances(ExtensionKind.RULE, Rule.class));
        if (!contributions.rejected().isEmpty()) {
            rules.add(new Contribution<>("rejected-plugins", OWN_PLUGIN, this::rejectedPlugins));
        }
        assessor = new Assessor(contributions.instances(ExtensionKind.METHOD, Method.class), rules);
        company = Optional.empty();
        installed = this;
        projects = CacheBuilder.newBuilder().maximumSize(MOST_PROJECTS).build();
    }

    private Installation(Installation base, Optional<CompanyCatalogs> company, Assessor assessor) {
        this.company = company;
        this.assessor = assessor;
        installed = base.installed;
        contributions = base.contributions;
        projects = base.projects;
        catalogs.putAll(base.catalogs);
        company.ifPresent(found -> found.catalogs().forEach((name, catalog) -> catalogs.put(name, () -> catalog)));
        settings.putAll(base.settings);
    }

    /** That of this process, with the user's plug-ins as they were at the last check. */
    public static Installation current() {
        Installation known = latest;
        return known == null ? refreshed() : known;
    }

    /** That of this process, with the user's plug-ins loaded anew where their folder has changed. */
    public static synchronized Installation refreshed() {
        PluginFolder.Contents contents = PluginFolder.current().contents();
        Installation known = latest;
        Contributions now = known == null ? new Contributions(platform(), contents) : known.contributions.at(contents);
        if (known == null || known.contributions != now) {
            known = new Installation(now);
            latest = known;
        }
        return known;
    }

    /** With the company catalogs that hold for the designs in a folder, as their files are now. */
    public Installation within(Path folder) {
        return within(folder, Objects.requireNonNullElse(System.getenv(CompanyFolders.VARIABLE), ""));
    }

    /** As {@link #within(Path)}, with these shared folders in place of those that the environment lists. */
    public Installation within(Path folder, String sharedFolders) {
        return projects.asMap().computeIfAbsent(CompanyFolders.find(folder, sharedFolders), found -> {
            CompanyCatalogs read = new CompanyCatalogs(installed, found);
            Rule rule = new CompanyRule(read);
            return new Installation(
                    installed,
                    Optional.of(read),
                    installed.assessor.with(new Contribution<>("company-catalogs", OWN_PLUGIN, () -> rule)));
        });
    }

    /** With an assessor that keeps to a project's policy. */
    public Installation under(Policy policy) {
        return policy.equals(assessor.policy()) ? this : new Installation(this, company, assessor.under(policy));
    }

    /** What is wrong with the company catalogs, each at its own file and line. */
    public List<Problem> problems() {
        return company.map(CompanyCatalogs::problems).orElse(List.of());
    }

    /** An error at this place for each of the user's plug-ins that did not load. */
    public List<Problem> rejections(Location location) {
        return rejectedPlugins().problems(location);
    }

    /** The files of the company catalogs. */
    public List<Path> companyTables() {
        return company.map(CompanyCatalogs::tables).orElse(List.of());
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

    /** The problem codes that methods and rules declare as their own. */
    public List<String> declaredCodes() {
        return Stream.of(ExtensionKind.METHOD, ExtensionKind.RULE)
                .flatMap(kind -> extensions(kind).stream())
                .flatMap(extension -> extension.list("codes").stream())
                .toList();
    }

    /** What the loaded plug-ins contribute to an extension point. */
    public List<Extension> extensions(ExtensionKind kind) {
        return contributions.of(kind);
    }

    /** The built-in plug-ins that contribute anything, and then the user's, loaded or not. */
    public List<Plugin> plugins() {
        return contributions.plugins();
    }

    /** Loads a jar on trial, in place of any plug-in of the same id. */
    public Plugin tryOut(Path jar) {
        return contributions.tryOut(jar);
    }

    private RejectedPluginRule rejectedPlugins() {
        return new RejectedPluginRule(contributions.rejected());
    }

    private static Platform platform() {
        IExtensionRegistry running = RegistryFactory.getRegistry();
        return running == null ? new ClassPathPlatform(Installation.class.getClassLoader()) : new OsgiPlatform(running);
    }

    private static SettingType type(Extension setting) {
        String unit = setting.attribute("unit");
        return new SettingType(
                setting.id(),
                setting.attribute("description"),
                new LinkedHashSet<>(setting.list("places")),
                unit.isEmpty() ? Optional.empty() : Optional.of(unit.equals("1") ? Unit.ONE : Unit.of(unit)),
                setting.list("words"),
                Boolean.parseBoolean(setting.attribute("allowsZero")));
    }
}
