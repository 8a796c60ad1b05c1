# SPDX-License-Identifier: BSL-1.0
# shellcheck shell=bash
# Installs packages and builds, for example/run, test/run, test/benchmark/run and .ci/run.
# Nothing here reads standard input or writes to standard output: both belong to the program.

top=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build=${KPATH_BUILD_DIR:-$top/.build}
jobs=${CMAKE_BUILD_PARALLEL_LEVEL:-$(getconf _NPROCESSORS_ONLN)}

tool_packages=(g++ cmake ninja-build libboost-graph-dev libboost-program-options-dev
    libboost-iostreams-dev zlib1g-dev libexpat1-dev libutf8proc-dev libgraphviz-dev graphviz)
test_packages=("${tool_packages[@]}" libboost-test-dev libboost-tools-dev git make)

say() { printf '%s: %s\n' "$0" "$*" >&2; }

# Exit status 1 would read as the tool's "none".
fail() {
    say "$*"
    exit 2
}

is_installed() {
    # Any version of Boost will do: libboost-graph1.81-dev stands for libboost-graph-dev.
    local pattern=$1
    [[ $1 != libboost-* ]] || pattern="${1%-dev}*-dev"
    [[ $1 != libboost-tools-dev ]] || pattern='libboost*-tools-dev'
    [[ $(dpkg-query -W -f '<${db:Status-Status}>' "$pattern" 2>/dev/null) == *'<installed>'* ]]
}

# If a package cannot be installed, the build is tried anyway: it may be optional, or be there
# under another name.
install_packages() {
    wanted_packages=$*
    command -v apt-get >/dev/null && command -v dpkg-query >/dev/null || return 0
    local package missing=() apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq)
    for package; do
        is_installed "$package" || missing+=("$package")
    done
    ((${#missing[@]} != 0)) || return 0
    ((EUID == 0)) || apt=(sudo "${apt[@]}")
    say "installing the Debian packages ${missing[*]}"
    "${apt[@]}" update </dev/null >&2 || true
    if "${apt[@]}" install -y --no-install-recommends --no-remove "${missing[@]}" </dev/null >&2; then
        rm -f "$build/configured"
    else
        say "could not install them; as root, run: apt-get install ${missing[*]}"
    fi
}

configure() {
    local first_time=()
    if [[ ! -f $build/CMakeCache.txt ]]; then
        first_time=(-DKPATH_BUILD_TESTS=OFF -DKPATH_BUILD_EXAMPLES=OFF
            '-DCMAKE_CXX_FLAGS_RELEASE=-O2 -DNDEBUG')
        ! command -v ninja >/dev/null || first_time+=(-G Ninja)
    fi
    if ! cmake -S "$top" -B "$build" ${first_time[@]+"${first_time[@]}"} "$@" >"$build/log" 2>&1; then
        cat "$build/log" >&2
        rm -f "$build/CMakeCache.txt" "$build/configured"
        fail "cannot set up the build. Install what your system calls: $wanted_packages"
    fi
    touch "$build/configured"
}

# build_target TARGET [CMAKE_OPTION...] is silent when there is nothing to do.
build_target() (
    local target=$1
    shift
    mkdir -p "$build" && exec </dev/null >&2 9>"$build/lock" ||
        fail "cannot write to $build; set KPATH_BUILD_DIR to another folder"
    ! command -v flock >/dev/null || flock 9
    # CMake refuses a build folder that was moved or copied along with the sources.
    if [[ -f $build/CMakeCache.txt ]] &&
        ! [[ $(sed -n 's/^CMAKE_HOME_DIRECTORY:INTERNAL=//p' "$build/CMakeCache.txt") -ef $top ]]; then
        rm "$build/CMakeCache.txt"
    fi
    if [[ ! -f $build/configured || ! -f $build/CMakeCache.txt ]] || (($# != 0)); then
        configure "$@"
    fi
    set -o pipefail
    cmake --build "$build" --target "$target" --parallel "$jobs" 2>&1 | while IFS= read -r line; do
        case $line in
        *'no work to do'* | *'Re-checking globbed'* | *'Built target'*) ;;
        *) printf '%s\n' "$line" ;;
        esac
    done || fail "the build failed"
)
