"""Gives each test, wide fixture and import a coverage.py context, and logs what each one was.

Run as a script, it turns the data files in a folder into JSON.
"""
import collections
import fnmatch
import importlib.machinery
import json
import os
import re
import sqlite3
import sys
import weakref
from os import getpid, write
from threading import current_thread, main_thread
from time import time

import pytest
from overlap_pytest_source import Source, hash_of
from overlap_pytest_state import BY_NAME, start_of

STARTS_PROCESS = {"subprocess.Popen", "os.fork", "os.forkpty", "os.system", "os.posix_spawn", "os.spawn"}
ORDERED = re.compile(r"order|depend|incremental|repeat|flaky|^(?:run|first|last)$")
OWN_PROCESS = "it started another process, whose coverage is not seen"
# `warnings` skips the frames of a file with such a name, as it does those of the import system itself.
IMPORT_HOOK = compile(
    "def exec_module(loader, module):\n"
    "    scope = recorder.before_import(loader.path)\n"
    "    try:\n"
    "        return original(loader, module)\n"
    "    finally:\n"
    "        recorder.leave(scope)\n",
    "<test-overlap importlib._bootstrap>",
    "exec",
)


def unit_of(item):
    """Rows are one unit, since their ids can differ from one process to the next."""
    name = getattr(item, "originalname", None)
    return "%s::%s" % (item.parent.nodeid, name) if name else item.nodeid


def processes_made():
    # Its "spawn" method raises no audit event.
    return repr(getattr(sys.modules.get("multiprocessing.process"), "_process_counter", "count(1)"))


def is_running(popen):
    """Asks without collecting the exit status, which is the test's to collect."""
    if popen is None or popen.returncode is not None or not getattr(popen, "pid", None):
        return False
    try:
        return not hasattr(os, "waitid") or not os.waitid(os.P_PID, popen.pid, os.WEXITED | os.WNOHANG | os.WNOWAIT)
    except OSError:
        return False


def python_children():
    module = sys.modules.get("multiprocessing.process")
    return set(module.active_children()) if module else set()


def path_of(node):
    return os.path.realpath(str(getattr(node, "path", None) or node.fspath))


def name_of(item):
    return getattr(item, "originalname", None) or item.name


def syntax_of(item, source, line):
    """Hashes of a test's set-up and body. A row of a table can repeat only the row that has its place and id."""
    found = source.syntax(line, name_of(item))
    row = hasattr(item, "callspec") and (item.callspec.id, sorted(item.callspec.indices.items()))
    marks = [mark.name for mark in item.iter_markers()]
    scope = (item.parent.nodeid, os.path.basename(item.location[0]), item.fixturenames, marks, row)
    return found and (hash_of(scope, found[0]), found[1])


def declared_doubt(item, source, line):
    """The doubt that a test's rows, marks or decorators raise, as a code and a name."""
    if hasattr(item, "callspec"):
        return "computed-row", ", ".join(sorted(item.callspec.params))
    for mark in item.iter_markers():
        if ORDERED.search(mark.name) or BY_NAME.search(mark.name):
            return "set-up" if BY_NAME.search(mark.name) else "state", "mark." + mark.name
    decorator = source.unknown_decorator(line, name_of(item))
    return decorator and ("state", "@" + decorator)


class Recorder:
    def __init__(self, settings, sources, config_file):
        self.settings, self.sources, self.config_file = settings, sources, config_file
        self.count = 0
        self.test = None
        self.facts = {}
        self.imported = set()
        self.fixtures = {}
        self.definitions = {}
        self.scripts = {}
        self.doubts = {}
        self.test_modules = set()
        # Processes that outlive their start: those of wide fixtures by the fixture, and the others one by one.
        self.spawning_scopes, self.spawning_fixtures, self.fixture_children = set(), set(), weakref.WeakSet()
        self.popens = []
        self.is_forked = False
        self.open_files()
        if self.coverage:
            loader = importlib.machinery.SourceFileLoader
            hook = {"recorder": self, "original": loader.exec_module, "__tracebackhide__": True}
            exec(IMPORT_HOOK, hook)
            loader.exec_module = hook["exec_module"]
            sys.addaudithook(self.audit)

    def open_files(self):
        self.pid = getpid()
        name = os.path.join(self.settings["dir"], "%d-%d" % (time() * 1000, self.pid))
        self.log = os.open(name + ".jsonl", os.O_WRONLY | os.O_CREAT | os.O_APPEND | getattr(os, "O_BINARY", 0))
        self.scopes = [""]
        self.wide_scopes = set()
        cov = self.new_coverage(name + ".coverage")
        self.coverage = None if self.settings["lists"] else cov
        if self.coverage:
            cov.start()
            self.tracer = sys.gettrace()

    def new_coverage(self, data_file):
        import coverage

        try:
            cov = coverage.Coverage(data_file=data_file, branch=True, config_file=self.config_file)
        except coverage.CoverageException as error:
            raise pytest.UsageError(str(error))
        named = self.sources or cov.get_option("run:source") or cov.get_option("run:source_pkgs")
        overrides = {
            "source": list(named or [self.settings["root"]]),
            "include": [],
            "parallel": False,
            "relative_files": False,
            "context": None,
            "dynamic_context": None,
            "patch": [],
            "concurrency": [each for each in cov.get_option("run:concurrency") or [] if each != "multiprocessing"],
            "disable_warnings": ["no-data-collected", "module-not-measured", "module-not-imported", "already-imported"],
        }
        for option, value in overrides.items():
            try:
                cov.set_option("run:" + option, value)
            except coverage.CoverageException:
                pass  # It is newer than this coverage.py.
        self.emit("process", namesSources=bool(named))
        return cov

    def emit(self, kind, dumps=json.dumps, **fields):
        write(self.log, (dumps(dict(fields, type=kind)) + "\n").encode())

    def audit(self, event, _args):
        if event not in STARTS_PROCESS:
            return
        fixtures = self.wide_scopes.intersection(self.scopes)
        self.spawning_scopes.update(fixtures)
        if self.test and not fixtures and self.scopes[-1] not in self.fixtures.values():
            self.test["doubt"] = OWN_PROCESS
        popen = sys._getframe(1).f_locals.get("self") if event == "subprocess.Popen" else None
        if popen is not None and not fixtures:
            self.popens.append(weakref.ref(popen))

    def enter(self, kind, **fields):
        self.count += 1
        key = str(self.count)
        self.emit(kind, key=key, **fields)
        self.scopes.append(key)
        self.coverage.switch_context(key)
        return key

    def leave(self, key):
        if key in self.scopes:
            self.scopes.remove(key)
            self.coverage.switch_context(self.scopes[-1])

    def before_import(self, path):
        is_first = path not in self.imported
        self.imported.add(path)
        is_own = path.startswith(self.settings["root"]) and "site-packages" not in path
        if is_first and is_own and self.test and current_thread() is main_thread():
            return self.enter("shared", loads=path, tests=[self.test["id"]])

    @pytest.hookimpl(hookwrapper=True)
    def pytest_collection_modifyitems(self, config, items):
        yield
        sources = {}
        rootdir = str(getattr(config, "rootpath", None) or config.rootdir)
        for item in items:
            self.facts[item] = self.describe(item, rootdir, sources)
        # Counted before other jobs' tests are taken out, since a twin may be among them.
        self.scripts = collections.Counter(facts.get("syntax") for facts in self.facts.values())
        wanted = self.settings.get("units")
        if wanted is not None:
            wanted = set(wanted)
            items[:] = [item for item in items if unit_of(item) in wanted]
        tests = [self.facts[item] for item in items]
        self.emit("collected", tests=tests, modules=sorted(self.test_modules), patterns=config.getini("python_files"))

    def pytest_itemcollected(self, item):
        if isinstance(item, pytest.Function):
            self.test_modules.add(path_of(item))

    def pytest_deselected(self, items):
        self.emit("deselected", units=[unit_of(item) for item in items])

    def describe(self, item, rootdir, sources):
        path, line, _ = item.location
        path = os.path.realpath(os.path.join(rootdir, path))
        facts = {"id": item.nodeid, "unit": unit_of(item), "name": item.name, "file": path}
        facts["line"] = None if line is None else line + 1
        if isinstance(item, pytest.Function) and line is not None:
            module = path_of(item)
            for each in (path, module):
                if each not in sources:
                    sources[each] = Source(each)
            facts.update(sources[path].facts(line + 1), syntax=syntax_of(item, sources[path], line + 1))
            self.doubts[item] = facts["syntax"] and declared_doubt(item, sources[path], line + 1)
            if not facts.get("keep") and item.cls:
                facts["keep"] = sources[module].class_marker(item.cls.__name__)
        return facts

    @pytest.hookimpl(hookwrapper=True, tryfirst=True)
    def pytest_runtest_setup(self, item):
        if getpid() != self.pid:
            # pytest-forked runs each test in a copy of this process, which needs files of its own.
            self.coverage.stop()
            self.open_files()
            self.is_forked = True
        self.end_test()
        facts = self.facts.get(item) or {"id": item.nodeid, "unit": unit_of(item)}
        key = self.enter("start", id=facts["id"], unit=facts["unit"], at=time() * 1000)
        self.test = {"key": key, "id": facts["id"], "unit": facts["unit"], "status": "passed", "durationMs": 0}
        self.processes, self.used = processes_made(), []
        self.popens = [each for each in self.popens if is_running(each())]
        if self.popens or python_children().difference(self.fixture_children):
            self.test["doubt"] = "a process that was started earlier ran beside it, and its coverage is not seen"
        yield

    @pytest.hookimpl(hookwrapper=True, tryfirst=True)
    def pytest_runtest_call(self, item):
        syntax = self.facts.get(item, {}).get("syntax")
        if self.test and syntax and self.scripts[syntax] > 1:
            fixtures = [self.definitions[name] for name in item.fixturenames if name in self.definitions]
            self.test["start"] = start_of(item, self.doubts[item], fixtures, self.settings["root"], self.test_modules)
        yield

    @pytest.hookimpl(hookwrapper=True, tryfirst=True)
    def pytest_runtest_makereport(self, item, call):
        # Only the request knows the fixtures that a test asked for as it ran.
        self.used = list(getattr(getattr(item, "_request", None), "fixturenames", getattr(item, "fixturenames", [])))
        report = (yield).get_result()
        # The copy logs no report. It sends them to its parent, and exits.
        if self.is_forked:
            self.pytest_runtest_logreport(report)
            if call.when == "teardown":
                self.end_test()

    def pytest_runtest_logreport(self, report):
        if self.test is None:
            return
        self.test["durationMs"] += report.duration * 1000
        if report.failed:
            self.test.update(status="failed", output=report.longreprtext[-4000:])
        elif report.skipped and self.test["status"] == "passed" and not hasattr(report, "context"):
            self.test["status"] = "skipped"

    def pytest_runtest_logfinish(self):
        self.end_test()

    def end_test(self):
        test, self.test = self.test, None
        if test is None:
            return
        if processes_made() != self.processes:
            test["doubt"] = OWN_PROCESS
        for name, within in self.spawning_fixtures:
            if name in self.used and test["id"].startswith(within):
                test["doubt"] = "its fixture %s started another process, whose coverage is not seen" % name
        if sys.gettrace() != self.tracer:
            test["doubt"] = "it replaced the tracer that measures coverage"
            self.coverage.stop()
            self.coverage.start()
            self.tracer = sys.gettrace()
        self.leave(test["key"])
        self.emit("end", fixtures=self.used, **test)

    @pytest.hookimpl(hookwrapper=True)
    def pytest_fixture_setup(self, fixturedef, request):
        self.definitions[fixturedef.argname] = fixturedef
        if fixturedef.scope == "function" or self.test is None:
            yield
            return
        fields = {"fixture": fixturedef.argname, "within": request.node.nodeid, "tests": [self.test["id"]]}
        key = self.enter("shared", **fields)
        self.wide_scopes.add(key)
        made, children = processes_made(), python_children()
        yield
        self.leave(key)
        self.fixture_children.update(python_children() - children)
        if key in self.spawning_scopes or processes_made() != made:
            self.spawning_fixtures.add((fixturedef.argname, request.node.nodeid))
        # Finalizers run last in, first out, so this comes just before the fixture's own teardown.
        fixturedef.addfinalizer(lambda: self.fixtures.update({fixturedef: self.enter("shared", **fields)}))

    def pytest_fixture_post_finalizer(self, fixturedef):
        self.leave(self.fixtures.pop(fixturedef, None))

    def pytest_unconfigure(self):
        if self.coverage:
            self.coverage.switch_context("")
            self.coverage.stop()


@pytest.hookimpl(hookwrapper=True, tryfirst=True)
def pytest_load_initial_conftests(early_config, parser):
    options = early_config.known_args_namespace
    # Two collectors cannot run at once, and pytest-cov would overwrite the user's reports.
    options.no_cov = True
    with open(os.environ["OVERLAP_PYTEST_SETTINGS"], encoding="utf-8") as file:
        settings = json.load(file)
    sources = [each for each in getattr(options, "cov_source", None) or [] if each is not True]
    if early_config.pluginmanager.is_blocked("cacheprovider"):
        # The driver sets this option, and a strict config refuses one that no plugin declares.
        parser.addini("cache_dir", "not used")
    # coverage.py takes this default to mean any of its usual files.
    config_file = getattr(options, "cov_config", None) or ".coveragerc"
    early_config.pluginmanager.register(Recorder(settings, sources, config_file), "test-overlap-recorder")
    yield


def pytest_configure(config):
    config.option.no_cov = True


def arcs_by_context(data_file):
    contexts = {}
    query = "select context, path, fromno, tono from arc, context, file where context_id = context.id and file_id = file.id"
    for context, path, start, end in sqlite3.connect(data_file).execute(query):
        contexts.setdefault(context, {}).setdefault(path, []).extend((start, end))
    return contexts


if __name__ == "__main__":
    for data_name in fnmatch.filter(os.listdir(sys.argv[1]), "*.coverage"):
        with open(os.path.join(sys.argv[1], data_name + ".json"), "w") as out:
            json.dump(arcs_by_context(os.path.join(sys.argv[1], data_name)), out)
