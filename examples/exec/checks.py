"""A home-made test runner. With no argument it lists its checks, and with a name it runs that one."""
import sys

from leap import is_leap

CHECKS = {"century": (1900, False), "ordinary": (2024, True), "ordinary again": (2028, True)}

if len(sys.argv) == 1:
    print("\n".join(CHECKS))
else:
    year, expected = CHECKS[sys.argv[1]]
    assert is_leap(year) == expected
