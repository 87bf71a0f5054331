# The real readers of what `export` writes, and the tool whose counts ours must equal.
apt_install lcov python3-venv

testiq_venv="${XDG_CACHE_HOME:-$HOME/.cache}/test-overlap-ci/testiq"
if ! "$testiq_venv/bin/testiq" --version >/dev/null 2>&1; then
  python3 -m venv --clear "$testiq_venv"
  "$testiq_venv/bin/python" -m pip install --quiet --disable-pip-version-check testiq==0.2.2
fi
export TESTIQ="$testiq_venv/bin/testiq"
