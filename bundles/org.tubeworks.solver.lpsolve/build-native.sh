#!/bin/sh
# Builds the JNI library of the lp_solve wrapper. Usage: build-native.sh JDK_HOME
# Without the tools the product still builds, and reports lpsolve as unavailable.
set -eu
library=lib/liblpsolve55j.so
mkdir -p lib
if ! command -v gcc >/dev/null || [ ! -f /usr/include/lpsolve/lp_lib.h ]; then
  echo "The solver lpsolve will be unavailable: it needs gcc and liblpsolve55-dev." >&2
  rm -f "$library"
  exit 0
fi
gcc -O2 -Wall -shared -fPIC -I"$1/include" -I"$1/include/linux" c/lpsolve55j.c -o "$library" \
  -Wl,--exclude-libs,ALL -Wl,--no-undefined \
  -l:liblpsolve55_pic.a -l:libcolamd.a -l:libsuitesparseconfig.a -lm -ldl
