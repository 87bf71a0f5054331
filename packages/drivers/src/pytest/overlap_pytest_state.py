"""Sums up the data that a test can reach as it starts. Equal tests are copies only if that is equal too.

It follows the names in the project's own code, and calls none of that code.
"""
import collections
import functools
import gc
import hashlib
import os
import re
import sys
import threading
import types
import weakref
from pathlib import PurePath

FIRST_VARIABLES, FIRST_FOLDER = set(os.environ.items()), os.getcwd()
MOST_OBJECTS = 100000
PLAIN = (type(None), bool, int, float, complex, str, bytes, bytearray, range, type(Ellipsis))
HOLDERS = (list, tuple, set, collections.deque, collections.ChainMap, collections.UserDict, threading.local)
HOLDERS += (types.MappingProxyType, types.SimpleNamespace, types.CellType)
HOLDERS += (weakref.WeakKeyDictionary, weakref.WeakValueDictionary, weakref.WeakSet)
WRAPPERS = (staticmethod, classmethod, property, types.MethodType, functools.partial)
# Objects from these modules do not change, or not in a way that a test depends on.
STEADY = set(
    "__future__ _abc _pytest _struct _thread abc builtins dataclasses datetime decimal enum fractions functools "
    "inspect ipaddress logging operator pathlib pytest re string types typing typing_extensions uuid weakref zoneinfo".split()
)
HOOKS = re.compile(r"(?i)_*(?:async)?(?:set_?up|tear_?down)\w*$|__(?!module|doc|dict|weakref|slotnames|annotat)\w+__$")
RANDOM_MODULE = re.compile(r"(?:_?random|secrets|faker|factory|hypothesis|mimesis|numpy\.random)\b")
RANDOM_NAMES = {"random", "urandom", "uuid1", "uuid4", "uuid7", "rand", "randn", "randint"}
CLOCKS = {"now", "utcnow", "today", "time", "time_ns", "monotonic", "perf_counter"}
OWN_NAME = {"node", "nodeid", "function", "_testMethodName", "shortDescription", "_getframe", "currentframe", "stack"}
TEST_SUPPORT = re.compile(r"(?:^|[\\/])(?:conftest\.py$|test(?:s|ing)?[\\/])")
BY_NAME = re.compile(r"snapshot|syrupy|approval|regress|golden|vcr|cassette|image_compar")


class Unsure(Exception):
    """Its argument is a reason that the run knows, or "state"."""


def codes_in(code):
    yield code
    for each in code.co_consts:
        if isinstance(each, types.CodeType):
            yield from codes_in(each)


class Reach:
    def __init__(self, root, test_files):
        self.root, self.test_files = os.path.join(root, ""), test_files
        self.hash = hashlib.sha256()
        self.seen = {}
        self.names = set()
        self.spaces = []
        self.queue = collections.deque()
        self.is_fresh = False

    def add(self, values, is_fresh=False):
        """A fresh value was made for this test, so it does not matter if its insides cannot be read."""
        self.is_fresh = is_fresh
        self.queue.extend(values)
        while self.queue:
            while self.queue:
                self.visit(self.queue.popleft())
            for space, taken in self.spaces:
                wanted = sorted(name for name in space if name in self.names and name not in taken)
                taken.update(wanted)
                self.queue.extend(each for name in wanted for each in (name, space[name]))

    def digest(self):
        # Only what has changed counts, since two shards start with different variables and in different folders.
        changed = sorted(each for each in FIRST_VARIABLES ^ set(os.environ.items()) if not each[0].startswith("PYTEST_"))
        self.note((changed, os.getcwd() != FIRST_FOLDER and os.getcwd()))
        return self.hash.hexdigest()[:20]

    def note(self, value):
        self.hash.update(ascii(value).encode() + b"\0")

    def is_own(self, path):
        return isinstance(path, str) and os.path.realpath(path).startswith(self.root) and "site-packages" not in path

    def has_own(self, kind):
        return any(self.is_own_module(each.__module__) for each in kind.__mro__)

    def is_own_module(self, name):
        module = sys.modules.get(name) if isinstance(name, str) else None
        return type(module) is types.ModuleType and self.is_own(vars(module).get("__file__"))

    def visit(self, value):
        kind = type(value)
        if kind in PLAIN:
            return self.note(value)
        if id(value) in self.seen:
            return self.note(self.seen[id(value)][0])
        # The value is held, so that no other takes its id.
        self.seen[id(value)] = (len(self.seen), value)
        if len(self.seen) > MOST_OBJECTS:
            raise Unsure("state")
        self.note(kind.__qualname__)
        if kind is types.FunctionType:
            self.visit_function(value)
        elif issubclass(kind, types.ModuleType):
            self.check_origin(vars(value).get("__name__"))
            if self.is_own(vars(value).get("__file__")):
                self.spaces.append((vars(value), set()))
        elif issubclass(kind, type):
            self.visit_class(value)
        else:
            self.visit_instance(value, kind)

    def visit_class(self, value):
        self.check_origin(value.__module__)
        self.note(value.__qualname__)
        if self.is_own_module(value.__module__):
            self.names.update(name for name in vars(value) if HOOKS.match(name))
            self.spaces.append((vars(value), set()))
            self.queue.extend(value.__bases__)

    def visit_instance(self, value, kind):
        self.check_origin(kind.__module__)
        is_own = self.has_own(kind)
        if issubclass(kind, dict):
            self.queue.extend([len(dict.keys(value))] + [each for pair in dict.items(value) for each in pair])
        if kind in (set, frozenset):
            self.note(sorted(ascii(each) for each in value if type(each) in PLAIN))
            self.queue.extend(each for each in value if type(each) not in PLAIN)
        elif is_own or issubclass(kind, HOLDERS + WRAPPERS):
            parts = gc.get_referents(value)
            self.queue.extend([len(parts)] + parts)
        elif kind is types.BuiltinFunctionType:
            self.check_origin(type(value.__self__).__module__)
        elif kind.__name__ == "_lru_cache_wrapper":
            self.queue.append(value.__wrapped__)
        elif not (self.is_fresh or issubclass(kind, dict)):
            if str(kind.__module__).split(".")[0] not in STEADY or hasattr(kind, "__next__"):
                raise Unsure("state")

    def check_origin(self, module):
        if not isinstance(module, str) or self.is_own_module(module):
            return
        if RANDOM_MODULE.match(module):
            raise Unsure("random")
        if BY_NAME.search(module):
            raise Unsure("own-name")

    def visit_function(self, function):
        if "__wrapped__" in vars(function):
            self.queue.append(function.__wrapped__)
        path = function.__code__.co_filename
        if path.startswith("<") or not self.is_own(path):
            return self.check_origin(function.__module__)
        codes = list(codes_in(function.__code__))
        names = sorted({name for code in codes for name in code.co_names})
        if RANDOM_NAMES.intersection(names):
            raise Unsure("random")
        path = os.path.realpath(path)
        if path in self.test_files or TEST_SUPPORT.search(path[len(self.root) :]):
            self.check_test_code(codes, set(names))
        self.names.update(names)
        for name in names:
            if name in function.__globals__:
                self.queue.extend((name, function.__globals__[name]))
            elif name in sys.modules and (self.is_own_module(name) or RANDOM_MODULE.match(name)):
                # It may be imported inside the function.
                self.queue.append(sys.modules[name])
        self.queue.extend([function.__defaults__, function.__kwdefaults__, function.__closure__])
        self.queue.append({name: each for name, each in vars(function).items() if name in self.names})

    def check_test_code(self, codes, names):
        if "getfixturevalue" in names:
            raise Unsure("state")  # The fixture is not known until the test runs.
        if names & CLOCKS:
            raise Unsure("random")
        variables = {name for code in codes for name in code.co_varnames}
        texts = {each for code in codes for each in code.co_consts if isinstance(each, str)}
        asks_hook = "__name__" in names and variables & {"method", "function", "func"}
        if names & OWN_NAME or asks_hook or "PYTEST_CURRENT_TEST" in texts or ("id" in names and "self" in variables):
            raise Unsure("own-name")


def start_of(item, fixtures, root, test_files, with_fresh=True):
    """`fixtures` are the definitions of the item's own. Returns its `state`, or why it is `unsure`, or neither."""
    reach = Reach(root, test_files)
    # Pytest's own fixtures hold nothing that passes from one test to the next.
    fixtures = [each for each in fixtures if not getattr(each.func, "__module__", "").startswith("_pytest")]
    try:
        if "request" in item.function.__code__.co_varnames[: item.function.__code__.co_argcount]:
            raise Unsure("own-name")
        for each in fixtures:
            is_foreign = not reach.is_own_module(getattr(each.func, "__module__", None))
            if is_foreign and "request" in each.argnames and each.argname in item.function.__code__.co_varnames:
                raise Unsure("own-name")
        hooks = [each for name, each in sorted(vars(item.module).items()) if HOOKS.match(name) and name[0] != "_"]
        reach.add([item.cls, hooks, [each.func for each in fixtures]])
        reach.visit_function(getattr(item.function, "__func__", item.function))
        shared = [item.funcargs.get(each.argname) for each in fixtures if each.scope != "function"]
        if any(issubclass(type(each), PurePath) for each in shared):
            raise Unsure("state")  # Another test may have written there.
        reach.add(shared)
        fresh = [item.funcargs.get(each.argname) for each in fixtures if with_fresh and each.scope == "function"]
        reach.add(fresh, is_fresh=True)
        return {"state": reach.digest()}
    except Unsure as unsure:
        return {} if unsure.args[0] == "state" else {"unsure": unsure.args[0]}
    except Exception:
        # Nothing here may fail the user's test, and a thread of theirs can change what is being read.
        return {}
