#!/bin/sh
# Runs Maven: the one on PATH when it is 3.8.7 or newer, else a pinned release fetched once and checked.
set -eu
root=$(cd "$(dirname "$0")" && pwd)

installed=$(mvn --version 2>/dev/null | sed -n 's/.*Apache Maven \([0-9.]*\).*/\1/p')
if [ -n "$installed" ] && [ "$(printf '3.8.7\n%s\n' "$installed" | sort -V | head -n 1)" = 3.8.7 ]; then
  exec mvn "$@"
fi

setting() { sed -n "s/^$1=//p" "$root/.mvn/wrapper/maven-wrapper.properties"; }
url=$(setting distributionUrl)
home="${MAVEN_USER_HOME:-$HOME/.m2}/wrapper/$(basename "$url" -bin.tar.gz)"
if [ ! -x "$home/bin/mvn" ]; then
  echo "Fetching $url" >&2
  mkdir -p "$(dirname "$home")"
  work=$(mktemp -d "$home.XXXXXX")
  trap 'rm -rf "$work"' EXIT
  curl -fsSL -o "$work/maven.tar.gz" "$url" || wget -q -O "$work/maven.tar.gz" "$url" || {
    echo "Maven could not be fetched. Install Maven 3.8.7 or newer and run this again." >&2
    exit 1
  }
  sum=$( (sha256sum "$work/maven.tar.gz" 2>/dev/null || shasum -a 256 "$work/maven.tar.gz") | cut -d' ' -f1)
  if [ "$sum" != "$(setting distributionSha256Sum)" ]; then
    echo "The fetched Maven does not match its checksum, so it was not used." >&2
    exit 1
  fi
  tar -xzf "$work/maven.tar.gz" -C "$work"
  mv "$work/$(basename "$home")" "$home"
  rm -rf "$work"
fi
exec "$home/bin/mvn" "$@"
