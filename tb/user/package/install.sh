#!/bin/bash
# Installed from a checkout or from its package, everything works with that checkout deleted.
# shellcheck source=tb/user/package/installed.sh
. tb/user/package/installed.sh
checkout=$SCRATCH/checkout
copy_checkout "$checkout"

make_in "$checkout" install PREFIX="$SCRATCH/prefix"
make_in "$checkout" deb
exits 0 dpkg-deb --info "$checkout"/build/sedlcd_*.deb
says 'Depends: .*libpng'
exits 0 dpkg-deb --extract "$checkout"/build/sedlcd_*.deb "$SCRATCH/package"
exits 0 cat "$SCRATCH/package/usr/share/doc/sedlcd/copyright"
says 'SPDX-License-Identifier: LGPL'

staged="$SCRATCH/staging area"
make_in "$checkout" install DESTDIR="$staged" PREFIX=/opt/sedlcd
check "the prefix is not the staging folder" \
    grep -qx prefix=/opt/sedlcd "$staged/opt/sedlcd/lib/pkgconfig/sedlcd.pc"
touch "$staged/opt/sedlcd/share/sedlcd/samples/mine.lcd"
make_in "$checkout" uninstall DESTDIR="$staged" PREFIX=/opt/sedlcd
check "uninstall leaves only the user's file" \
    test "$(find "$staged" ! -type d -printf '%f')" = mine.lcd

exits 2 make -C "$checkout" install PREFIX=relative
says 'absolute path'

rm -rf "$checkout"
works_from "$SCRATCH/prefix"
works_from "$SCRATCH/package/usr"
