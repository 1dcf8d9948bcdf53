#!/bin/sh
# Runs Maven: an installed 3.8 or newer where there is one, else the release in .mvn/wrapper, downloaded once.
set -eu

if command -v mvn >/dev/null 2>&1 && mvn -B -v 2>/dev/null | grep -Eq 'Apache Maven (3\.([89]|[1-9][0-9])|[4-9])\.'; then
  exec mvn "$@"
fi

property() { sed -n "s/^$1=//p" "$(dirname "$0")/.mvn/wrapper/maven-wrapper.properties"; }
url=$(property distributionUrl)
home="${MAVEN_USER_HOME:-$HOME/.m2}/wrapper/$(basename "$url" -bin.tar.gz)"

if [ ! -x "$home/bin/mvn" ]; then
  echo "Downloading $url" >&2
  mkdir -p "$(dirname "$home")"
  scratch=$(mktemp -d "$home.XXXXXX")
  trap 'rm -rf "$scratch"' EXIT
  archive="$scratch/maven.tar.gz"
  if command -v curl >/dev/null 2>&1; then curl -fsSL -o "$archive" "$url"; else wget -qO "$archive" "$url"; fi
  sum=$(sha256sum "$archive" 2>/dev/null || shasum -a 256 "$archive")
  if [ "${sum%% *}" != "$(property distributionSha256Sum)" ]; then
    echo "The download does not match distributionSha256Sum." >&2
    exit 1
  fi
  tar -xzf "$archive" -C "$scratch"
  mv "$scratch/$(basename "$home")" "$home"
  rm -rf "$scratch"
fi
exec "$home/bin/mvn" "$@"
