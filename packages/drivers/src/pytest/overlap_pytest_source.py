"""What the text of a test file says about its tests."""
import ast
import hashlib
import re
import warnings

KEEP = re.compile(r"#.*?test-overlap\s+keep\b[\s:-]*(.*)")
# Any other decorator may run the test in a way of its own, or under its name.
PLAIN_DECORATOR = re.compile(r"(?:^|\.)(?:mark\.\w+|patch(?:\.\w+)?|skip\w*|freeze_time)$")


def hash_of(*parts):
    return hashlib.sha256(ascii(parts).encode()).hexdigest()[:20]


def dotted_name(node):
    if isinstance(node, ast.Call):
        return dotted_name(node.func)
    if isinstance(node, ast.Attribute):
        return "%s.%s" % (dotted_name(node.value), node.attr)
    return getattr(node, "id", "?")


class Source:
    def __init__(self, path):
        try:
            with open(path, "rb") as file:
                data = file.read()
            self.lines = [line.decode("utf-8", "replace") for line in data.splitlines()]
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")
                tree = ast.parse(data)
        except (OSError, SyntaxError, ValueError):
            tree = ast.parse("")
        self.tree = tree
        kinds = (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)
        nodes = [node for node in ast.walk(tree) if isinstance(node, kinds)]
        self.nodes = [(min(each.lineno for each in [node] + node.decorator_list), node) for node in nodes]

    def marker(self, first, last):
        while first > 1 and self.lines[first - 2].strip()[:1] in ("#", ""):
            first -= 1
        for match in filter(None, map(KEEP.search, self.lines[first - 1 : last])):
            return match.group(1).strip() or "no reason given"

    def class_marker(self, name):
        classes = [(first, node) for first, node in self.nodes if isinstance(node, ast.ClassDef) and node.name == name]
        return next(filter(None, (self.marker(first, node.lineno) for first, node in classes)), None)

    def facts(self, line):
        facts = {}
        # Outermost first, so that the test itself has the last word.
        for first, node in self.nodes:
            if not first <= line <= node.end_lineno:
                continue
            is_class = isinstance(node, ast.ClassDef)
            facts["keep"] = self.marker(first, node.lineno if is_class else node.end_lineno) or facts.get("keep")
            if not is_class:
                body = "\n".join(each.strip() for each in self.lines[first - 1 : node.end_lineno])
                facts["bodyHash"] = hashlib.sha256(body.replace(node.name, "", 1).encode()).hexdigest()[:20]
                facts["assertions"] = len(re.findall(r"\bassert|\bpytest\.(?:raises|warns)\b", body))
        return facts

    def function_at(self, line, name):
        for first, node in self.nodes:
            if not isinstance(node, ast.ClassDef) and node.name == name and first <= line <= node.lineno:
                return node

    def unknown_decorator(self, line, name):
        names = [dotted_name(each) for each in self.function_at(line, name).decorator_list]
        return next((each for each in names if not PLAIN_DECORATOR.search(each)), None)

    def syntax(self, line, name):
        """Hashes of a test's head and of its body, which leave out comments, layout and its docstring. None if unread."""
        node = self.function_at(line, name)
        if node:
            body = node.body if ast.get_docstring(node) is None else node.body[1:]
            head = [ast.dump(each) for each in [node.args] + node.decorator_list]
            return hash_of(type(node).__name__, head), hash_of([ast.dump(each) for each in body])

    def rebound_names(self):
        """The variables that its functions assign outside themselves, and the attributes that it sets on others."""
        variables, attributes = set(), set()
        for node in ast.walk(self.tree):
            if isinstance(node, (ast.Global, ast.Nonlocal)):
                variables.update(node.names)
            elif isinstance(node, ast.Attribute) and not isinstance(node.ctx, ast.Load):
                if getattr(node.value, "id", None) != "self":
                    attributes.add(node.attr)
            elif isinstance(node, ast.Call) and dotted_name(node) == "setattr" and len(node.args) > 1:
                attributes.add(getattr(node.args[1], "value", None))
        return variables, attributes
