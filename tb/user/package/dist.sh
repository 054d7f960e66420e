#!/bin/bash
# The tarball builds from nothing, with clang as the rest does with GCC, and
# what it installs works with its tree deleted.
# shellcheck source=tb/user/package/installed.sh
. tb/user/package/installed.sh

make_in . dist BUILD="$SCRATCH/dist"
exits 0 tar -xf "$SCRATCH"/dist/sedlcd-*.tar.gz -C "$SCRATCH"
make_in "$SCRATCH"/sedlcd-*/ install PREFIX="$SCRATCH/prefix" CC=clang CXX=clang++ \
    WERROR="$1"
rm -rf "$SCRATCH"/sedlcd-*/
works_from "$SCRATCH/prefix"
