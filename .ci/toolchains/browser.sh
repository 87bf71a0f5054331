# For Vitest's browser mode, and the tests of the HTML report.
apt_install chromium firefox-esr
