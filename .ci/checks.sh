# What the scripts in this folder share: $root, a scratch folder $work, and a count of named checks.
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
work=$(mktemp -d)
trap '[ -n "${KEEP:-}" ] && echo "Kept $work" || rm -rf "$work"' EXIT
unset "${!SEGWIRE_@}"
passed=0
failed=0

# need COMMAND PACKAGE installs a Debian package if its command is missing.
need() {
    command -v "$1" >/dev/null && return
    apt-get update -q && DEBIAN_FRONTEND=noninteractive apt-get install -qy --no-install-recommends "$2"
}

# Runs a function, which fails at its first failing command.
check() {
    (set -e; "$@") >"$work/log" 2>&1
    # Not "if (...)": bash ignores set -e inside a condition.
    local status=$? name=${*//_/ }
    if [ $status = 0 ]; then
        passed=$((passed + 1))
        echo "ok    $name"
    else
        failed=$((failed + 1))
        echo "FAIL  $name"
        tail -n 40 "$work/log" | sed 's/^/      /'
    fi
    return $status
}

finish() {
    echo "$passed passed, $failed failed"
    exit $((failed > 0))
}
