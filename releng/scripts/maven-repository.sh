# shellcheck shell=bash disable=SC2154
# Finds libraries of the target platform in Maven's local repository, where a build has left them.
# The caller sets $root and $maven.

# Sets $repository. Only Maven knows it for sure, since settings and options can move it.
find_repository() {
    repository=$(cd / && "$maven" --batch-mode --offline --debug validate 2>&1 |
        sed -n 's/.*Using local repository at //p' | head -n 1) || true
    [[ -d $repository ]] && return
    say "Maven's local repository was not found."
    return 1
}

# library_file GROUP ARTIFACT EXTENSION prints the path.
library_file() {
    local version
    version=$(sed -n "s|.*<groupId>$1</groupId><artifactId>$2</artifactId><version>\([^<]*\)<.*|\1|p" \
        "$root/releng/target-platform/rotula.target")
    echo "$repository/${1//.//}/$2/$version/$2-$version.$3"
}
