# For Vitest's browser mode.
apt_install chromium
