"""Looks for what a test can reach that outlives it and can change. Equal tests are copies only if there is none.

It follows the names in the project's own code, and calls none of that code.
"""
import collections
import dis
import enum
import functools
import gc
import hashlib
import os
import re
import sys
import types

from overlap_pytest_source import Source

MOST_OBJECTS = 100000
PLAIN = (type(None), bool, int, float, complex, str, bytes, range, object, type(Ellipsis), type(NotImplemented))
WRAPPERS = (staticmethod, classmethod, property, types.MethodType)
# No object from these modules changes, but for a context of `decimal`.
VALUE_MODULES = set(
    "__future__ _abc _pytest dataclasses datetime decimal enum fractions ipaddress operator re typing "
    "typing_extensions uuid zoneinfo".split()
)
# The code of these keeps nothing between calls, and touches nothing outside the process. Any other library may.
STATELESS_MODULES = VALUE_MODULES | set(
    "abc base64 binascii bisect builtins cmath collections contextlib copy functools hashlib heapq hmac html itertools "
    "json math numbers pytest reprlib statistics string struct textwrap types unicodedata unittest".split()
)
# What those modules and the built-in functions have that leads outside, or to code that cannot be followed.
WAYS_OUT = set("open input eval exec globals vars getattr __dict__ __import__ __subclasses__ getcontext setcontext".split())
LASTING_FIXTURES = {"cache", "pytestconfig", "tmp_path_factory", "tmpdir_factory"}
ENUM_FIELDS = {"_value_", "_name_", "__objclass__", "_sort_order_"}
HOOKS = re.compile(r"(?i)_*(?:async)?(?:set_?up|tear_?down)\w*$|__\w+__$")
RANDOM_MODULE = re.compile(r"(?:_?random|secrets|time|faker|factory|hypothesis|mimesis|numpy\.random)\b")
RANDOM_NAMES = {"random", "urandom", "uuid1", "uuid4", "uuid7", "rand", "randn", "randint", "now", "utcnow", "today"}
OWN_NAME = {"node", "nodeid", "function", "_testMethodName", "shortDescription", "_getframe", "currentframe", "stack"}
TEST_SUPPORT = re.compile(r"(?:^|[\\/])(?:conftest\.py$|test(?:s|ing)?[\\/])")
BY_NAME = re.compile(r"snapshot|syrupy|approval|regress|golden|vcr|cassette|image_compar")


def codes_in(code):
    yield code
    for each in code.co_consts:
        if isinstance(each, types.CodeType):
            yield from codes_in(each)


def package_of(module):
    """`_heapq` is the part of `heapq` that is written in C."""
    name = str(module).split(".")[0]
    return name if name in STATELESS_MODULES else name.lstrip("_")


def is_frozen(value, kind):
    """Whether its fields stay as they are. A field of an enum's own can be assigned, and a cached property fills one."""
    if any(type(each) is functools.cached_property for base in kind.__mro__ for each in vars(base).values()):
        return False
    if issubclass(kind, enum.Enum):
        return ENUM_FIELDS.issuperset(vars(value))
    return getattr(vars(kind).get("__dataclass_params__"), "frozen", False)


def is_library_value(kind):
    if package_of(kind.__module__) in VALUE_MODULES:
        return kind.__name__ != "Context"
    return kind.__module__ in ("builtins", "collections", "_collections") and kind.__name__.endswith(("_descriptor", "getter"))


@functools.lru_cache(maxsize=None)
def is_own_file(path, root):
    return not path.startswith("<") and os.path.realpath(path).startswith(root) and "site-packages" not in path


@functools.lru_cache(maxsize=None)
def rebound_in(path):
    return Source(path).rebound_names()


class Reach:
    def __init__(self, root, test_files):
        self.root, self.test_files = os.path.join(root, ""), test_files
        self.hash = hashlib.sha256()
        # The first name behind each kind of doubt.
        self.doubts = {}
        self.seen = {}
        self.names = set()
        self.spaces = []
        self.queue = collections.deque()
        own = [each for name, each in list(sys.modules.items()) if self.is_own_module(name)]
        self.set_attributes = set().union(*(rebound_in(each.__file__)[1] for each in own))

    def doubt(self, code, name):
        self.doubts.setdefault(code, name)

    def add(self, name, values):
        self.queue.extend((name, each) for each in values)

    def add_variable(self, name, value, path):
        """`path` is the file whose functions could assign it."""
        if name in self.set_attributes or (self.is_own(path) and name in rebound_in(path)[0]):
            self.doubt("state", name)
        self.add(name, [value])

    def walk(self):
        while self.queue:
            while self.queue:
                self.visit(*self.queue.popleft())
            for space, taken in self.spaces:
                for name in sorted(name for name in space if name in self.names and name not in taken):
                    taken.add(name)
                    self.add_variable(name, space[name], space.get("__file__"))

    def is_own(self, path):
        return isinstance(path, str) and is_own_file(path, self.root)

    def is_own_module(self, name):
        module = sys.modules.get(name) if isinstance(name, str) else None
        return type(module) is types.ModuleType and self.is_own(vars(module).get("__file__"))

    def visit(self, name, value):
        kind = type(value)
        if kind in PLAIN:
            return self.hash.update(ascii(kind is object or value).encode() + b"\0")
        if id(value) in self.seen:
            return
        # The value is held, so that no other takes its id.
        self.seen[id(value)] = value
        if len(self.seen) > MOST_OBJECTS:
            raise OverflowError
        if kind is types.FunctionType:
            self.visit_function(name, value)
        elif issubclass(kind, types.ModuleType):
            space = vars(value)
            # A package without `__init__.py` has no file.
            if self.is_own(space.get("__file__") or next(iter(space.get("__path__", ())), None)):
                self.spaces.append((space, set()))
            else:
                self.check_origin(name, space.get("__name__"))
        elif issubclass(kind, type):
            self.visit_class(name, value)
        else:
            self.visit_instance(name, value, kind)

    def visit_class(self, name, value):
        if not self.is_own_module(value.__module__):
            return self.check_origin(name, value.__module__)
        members = vars(value)
        hooks = [each for each in members if HOOKS.match(each) and type(members[each]) in WRAPPERS + (types.FunctionType,)]
        self.names.update(each for each in hooks if each != "__annotate_func__")
        self.spaces.append((members, set()))
        self.add(name, value.__bases__ + (type(value),))

    def visit_instance(self, name, value, kind):
        if kind is frozenset:
            self.add(name, sorted(value, key=lambda each: ascii(each) if type(each) in PLAIN else ""))
        elif issubclass(kind, tuple):
            self.add(name, list(tuple.__iter__(value)) + [kind])
        elif kind in WRAPPERS:
            parts = ("__func__", "__self__", "fget", "fset", "fdel")
            self.add(name, [getattr(value, each, None) for each in parts])
        elif kind is functools.partial:
            self.add(name, [value.func, value.args, tuple(value.keywords.values())])
        elif kind is functools.cached_property:
            self.add(name, [value.func])
        elif kind is types.BuiltinFunctionType:
            self.add(name, [value.__self__])
        elif is_frozen(value, kind):
            fields = object.__getattribute__(value, "__dict__").values() if kind.__dictoffset__ else gc.get_referents(value)
            self.add(name, list(fields) + [kind])
        elif not is_library_value(kind):
            self.check_origin(name, kind.__module__)
            self.doubt("state", name)

    def check_origin(self, name, module):
        if self.is_own_module(module) or package_of(module) in STATELESS_MODULES:
            return
        module = str(module)
        self.doubt("random" if RANDOM_MODULE.match(module) else "set-up" if BY_NAME.search(module) else "state", name)

    def visit_function(self, name, function):
        attributes = vars(function)
        self.add(name, [attributes.get("__wrapped__")])
        for patch in attributes.get("patchings", ()):
            # Without a value of its own, a patch makes a new mock for each test.
            given = [patch.new, patch.spec, *patch.kwargs.values()]
            self.add(name, [each for each in given if type(each).__name__ != "_SentinelObject"])
        code = function.__code__
        is_generated = code.co_filename == "<string>"
        if not is_generated and not self.is_own(code.co_filename):
            # A library's decorator may keep state on its wrapper, as `singledispatch` does.
            self.add(name, [each for key, each in attributes.items() if key not in ("patchings", "pytestmark")])
            return self.check_origin(name, function.__globals__.get("__name__"))
        self.add(name, [function.__defaults__, tuple((function.__kwdefaults__ or {}).values())])
        for variable, cell in zip(code.co_freevars, function.__closure__ or ()):
            self.add_variable(variable, cell.cell_contents, code.co_filename)
        if is_generated:
            return
        codes = list(codes_in(code))
        names = {each for code in codes for each in code.co_names}
        for each in sorted(names & (RANDOM_NAMES | WAYS_OUT)):
            self.doubt("state" if each in WAYS_OUT else "random", each)
        path = os.path.realpath(code.co_filename)
        if path in self.test_files or TEST_SUPPORT.search(path[len(self.root) :]):
            self.check_test_code(codes, names)
        self.names.update(names)
        self.spaces.append((attributes, set()))
        for each in sorted(names.intersection(function.__globals__)):
            self.add_variable(each, function.__globals__[each], code.co_filename)
        for each in codes:
            self.visit_imports(each, function.__globals__.get("__package__") or "")

    def visit_imports(self, code, package):
        for step in dis.get_instructions(code):
            if step.opname != "IMPORT_NAME":
                continue
            parts = package.split(".")
            places = [".".join(filter(None, parts[:depth] + [step.argval])) for depth in range(len(parts) + 1)]
            modules = [sys.modules[each] for each in places + [step.argval.split(".")[0]] if each in sys.modules]
            self.add(step.argval, modules)
            if not any(each in sys.modules for each in places):
                self.doubt("state", step.argval)  # The first test to import it runs its top level.

    def check_test_code(self, codes, names):
        if "getfixturevalue" in names:
            self.doubt("state", "getfixturevalue")  # The fixture is not known until the test runs.
        variables = {name for code in codes for name in code.co_varnames}
        own = names & OWN_NAME
        if variables & {"method", "function", "func"}:
            own |= names & {"__name__", "__doc__"}
        if "self" in variables:
            own |= names & {"id"}
        for each in sorted(own):
            self.doubt("set-up", each)


def look_at(item, fixtures, reach):
    parameters = item.function.__code__.co_varnames[: item.function.__code__.co_argcount]
    if "request" in parameters:
        reach.doubt("set-up", "request")
    # Pytest's other fixtures hold nothing that passes from one test to the next.
    fixtures = [each for each in fixtures if not getattr(each.func, "__module__", "").startswith("_pytest")]
    for name in sorted(LASTING_FIXTURES & set(parameters).union(*(each.argnames for each in fixtures))):
        reach.doubt("state", name)
    reach.add(item.name, [getattr(item.function, "__func__", item.function), item.cls])
    for name, hook in sorted(vars(item.module).items()):
        if HOOKS.match(name) and name[0] != "_":
            reach.add(name, [hook])
    for mark in item.iter_markers():
        reach.add("mark." + mark.name, [mark.args, tuple(mark.kwargs.values())])
    for each in fixtures:
        # What a fixture makes for this test alone comes from its code.
        function = getattr(each.func, "__func__", each.func)
        reach.add(each.argname, [function, None if each.scope == "function" else item.funcargs.get(each.argname)])
    reach.walk()


def start_of(item, declared_doubt, fixtures, root, test_files):
    """`fixtures` are the definitions of the item's own. Returns its `doubt`, or a `print` of the constants it reaches."""
    doubts = dict([declared_doubt] if declared_doubt else [])
    try:
        if not doubts:
            reach = Reach(root, test_files)
            look_at(item, fixtures, reach)
            doubts = reach.doubts
    except Exception:
        # Nothing here may fail the user's test, and a thread of theirs can change what is being read.
        return {}
    for code in ("computed-row", "set-up", "random", "state"):
        if code in doubts:
            return {"doubt": {"code": code, "value": doubts[code]}}
    return {"print": reach.hash.hexdigest()[:20]}
