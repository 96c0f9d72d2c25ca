#!/usr/bin/env bash
# npm's `prepare` step: builds the package for `npm pack` and for an install from a git URL.
set -euo pipefail

# npm also calls it for a plain install in the checkout, which only wants the dependencies.
if [[ "${npm_command:-}" =~ ^(install|ci)$ && "${INIT_CWD:-}" -ef . ]]; then exit 0; fi

# Standard output belongs to npm, whose callers read the tarball's name from it.
make package >&2
