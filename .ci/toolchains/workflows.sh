# For the GitHub workflows in the manual. Debian has no actionlint, so this takes conda-forge's.
if ! actionlint --version >/dev/null 2>&1; then
  actionlint_env="${XDG_CACHE_HOME:-$HOME/.cache}/test-overlap-ci/actionlint"
  if ! "$actionlint_env/bin/actionlint" --version >/dev/null 2>&1; then
    if ! command -v micromamba >/dev/null; then
      echo 'Install actionlint, or micromamba so that this script can.' >&2
      exit 1
    fi
    micromamba create --yes --quiet --prefix "$actionlint_env" --override-channels --channel conda-forge actionlint
  fi
  export PATH="$PATH:$actionlint_env/bin"
fi
