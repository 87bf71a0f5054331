# For the gtest, junit, pytest and exec commands.
apt_install g++ make cmake libgtest-dev gcovr clang llvm libclang-rt-dev maven default-jdk-headless python3-venv

# pytest and PyPI's gcovr, which is several versions ahead of Debian's. test/drivers/support.ts looks here.
drivers_venv="${XDG_CACHE_HOME:-$HOME/.cache}/test-overlap-ci/venv"
if ! "$drivers_venv/bin/python" -c 'import gcovr, pytest_cov, pytest_forked, xdist' 2>/dev/null; then
  python3 -m venv --clear "$drivers_venv"
  "$drivers_venv/bin/python" -m pip install --quiet --disable-pip-version-check gcovr pytest pytest-cov pytest-forked pytest-xdist
fi
