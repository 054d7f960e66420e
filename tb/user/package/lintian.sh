#!/bin/bash
# lintian.sh VERSION: the package that `make deb` built has no error.
# shellcheck source=tb/support/checks.sh
. tb/support/checks.sh

exits 0 lintian --fail-on error "$BUILD/sedlcd_$1"_*.deb
