package org.rotula.cli.catalog;

import picocli.CommandLine.Command;

/** Groups the commands about catalogs. */
@Command(
        name = "catalog",
        description = "Shows the parts of the catalogs.",
        subcommands = {ListCommand.class})
public final class CatalogCommand {}
