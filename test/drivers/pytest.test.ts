import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test, vi } from 'vitest'
import { bin, Folder } from '../support/folder'
import { lacks } from '../support/toolchain'
import { example, expectRefusal, findings, venv } from './support'

const python = join(venv, 'python')
const pytest = ['pytest', '--python', python]
const MORE = {
  'pytest.ini': '[pytest]\naddopts = --cov=shop --cov-report=html --cov-fail-under=100\nfilterwarnings = error\n',
  'shop/db.py': 'def connect():\n    return 1\n\n\ndef close():\n    return 2\n\n\ndef query():\n    return 3\n',
  'shop/lazy.py': 'RATE = 2\n\n\ndef rate():\n    return RATE\n',
  'tests/test_more.py': `import subprocess, sys, time
import pytest
from shop import cart, db

@pytest.fixture(scope="session")
def connection():
    yield db.connect()
    db.close()

def test_query(connection): assert db.query() == 3
def test_query_again(connection): assert db.query() == 3

def test_lazy():
    from shop.lazy import rate
    assert rate() == 2

def test_lazy_again():
    from shop.lazy import rate
    assert rate() == 2

# test-overlap keep: a reported bug
class TestKept:
    def test_large(self): assert cart.discounted(300) == 290

def test_spawns():
    cart.discounted(1)
    subprocess.run([sys.executable, "-c", ""])

def test_hangs(): time.sleep(600)
def test_idle(): pass
def test_fails(): assert cart.discounted(1) == 2
def test_skips(): pytest.skip()
`,
}
const OWN_SET_UP = {
  'svc/pytest.ini': '[pytest]\npythonpath = .\naddopts = -p no:legacypath -p no:cacheprovider --strict-config\n',
  'svc/measure.cfg': '[run]\nomit = */vendored.py\n',
  'svc/app/ab_test.py': 'def group(user):\n    if user % 2:\n        return "a"\n    return "b"\n',
  'svc/app/vendored.py': 'def helper():\n    return 1\n',
  'svc/conftest.py': `def pytest_sessionfinish(session):
    if not session.config.option.collectonly:
        session.exitstatus = 1
`,
  'svc/tests/test_app.py': `import subprocess, sys
import pytest
from app import ab_test, vendored

def server(): return subprocess.Popen([sys.executable, "-c", "import sys; sys.stdin.read()"], stdin=subprocess.PIPE)
started = []

@pytest.fixture(scope="module")
def worker():
    with server() as process:
        yield process

def test_asks(worker): ab_test.group(1)
def test_asks_late(request): request.getfixturevalue("worker"); ab_test.group(1)
def test_starts(): ab_test.group(1); started.append(server())
def test_follows(): ab_test.group(1); started.pop().communicate()
def test_odd(): assert ab_test.group(1) == "a"
def test_odd_again(): assert ab_test.group(3) == "a"
def test_even(): assert ab_test.group(2) == "b"
def test_omitted(): assert vendored.helper() == 1
`,
}
const more = (name) => `tests/test_more.py::test_${name}`

describe.skipIf(lacks(python, '-c', 'import pytest_cov, xdist'))('pytest', () => {
  test.for([[[]], [['-n', '2']]])(
    'fixtures and imports are shared, and odd tests set aside, with %j',
    async ([args]) => {
      const folder = example('python', MORE)
      const before = readdirSync(folder.dir)
      const found = await findings(folder, [...pytest, '--timeout', '3', '--', ...args])
      expect(found.duplicates).toEqual([
        ['tests/test_cart.py::test_large', 'tests/test_cart.py::test_large_again'],
        [more('query'), more('query_again')],
        [more('lazy'), more('lazy_again')],
      ])
      expect(found.setAside).toEqual({
        [more('spawns')]: 'unseen-work',
        [more('hangs')]: 'failed',
        [more('idle')]: 'no-coverage',
        [more('fails')]: 'failed',
        [more('skips')]: 'skipped',
      })
      expect(found.kept).toEqual({ 'tests/test_more.py::TestKept::test_large': 'a reported bug' })
      expect(found.exclusive).toEqual({ 'tests/test_cart.py::test_negative': { 'shop/cart.py': [3] } })
      expect(found.report.tests.find(({ name }) => name === 'test_small[5]').rows).toBe(3)
      expect(found.code).toBe(1)
      expect(readdirSync(folder.dir).sort()).toEqual([...before, '.test-overlap'].sort())
    },
  )

  test.skipIf(process.platform === 'win32')('an interrupted run resumes from within its one process', async () => {
    const stalls =
      'import os, time\ndef test_z():\n    if not os.path.exists("at"):\n        open("at", "w").close(); time.sleep(600)\n'
    const folder = example('python', { 'tests/test_z.py': stalls })
    const { child, done } = folder.start(process.execPath, [bin, ...pytest])
    await vi.waitFor(() => folder.read('at'), 120_000)
    child.kill('SIGINT')
    await done
    const { stderr, removable } = await findings(folder, pytest)
    expect(stderr).toContain('Resuming: 4 of 5')
    expect(removable).toEqual(['tests/test_cart.py::test_large_again'])
  })

  test("the project's own set-up holds, from another root", async () => {
    const folder = new Folder({ ...OWN_SET_UP, '.git/HEAD': '' })
    const args = ['--include', 'app/**', '--', 'svc/tests', '--cov-config', 'svc/measure.cfg']
    const found = await findings(folder, [...pytest, '--root', 'svc', ...args])
    const id = (name) => `tests/test_app.py::test_${name}`
    expect(found.duplicates).toEqual([[id('odd'), id('odd_again')]])
    expect(found.exclusive).toEqual({ [id('even')]: { 'app/ab_test.py': [4] } })
    expect(found.setAside).toEqual({
      [id('asks')]: 'unseen-work',
      [id('asks_late')]: 'unseen-work',
      [id('starts')]: 'unseen-work',
      [id('follows')]: 'unseen-work',
      [id('omitted')]: 'no-coverage',
    })
    expect(found).toMatchObject({ code: 1, report: { run: { problems: [expect.stringContaining('no test failed')] } } })

    const { runs } = await folder.json(['analyze', '--format', 'sarif'])
    expect(runs[0].results[0].locations[0].physicalLocation.artifactLocation.uri).toBe('svc/tests/test_app.py')
    expect((await folder.cli(['analyze', '--github'])).stdout).toContain('file=svc/tests/test_app.py')
  })

  test.skipIf(process.platform === 'win32' || lacks(python, '-c', 'import pytest_forked'))('--forked', async () => {
    const folder = example('python', { 'tests/test_fails.py': 'def test_it(): assert False\n' })
    const found = await findings(folder, [...pytest, '--', '--forked'])
    expect(found.removable).toEqual(['tests/test_cart.py::test_large_again'])
    expect(found.setAside).toEqual({ 'tests/test_fails.py::test_it': 'failed' })
  })

  test('a filter that matches nothing, a broken module and a missing interpreter are refused', async () => {
    const folder = example('python')
    expectRefusal(expect, await folder.cli([...pytest, '--', '-k', 'nothing']), /found no test/)
    expectRefusal(expect, await folder.cli(['pytest', '--python', 'no-such-python']), /cannot import pytest/)
    folder.write({ 'tests/test_broken.py': 'import no_such_module\n' })
    expectRefusal(expect, await folder.cli(pytest), /no_such_module[^]*could not collect/)
  })

  test('the exec example finds its duplicate through coverage.py', async () => {
    const run = 'coverage run --branch --data-file {dir}/data --include leap.py checks.py {test}'
    const collect = 'coverage lcov --data-file {dir}/data -o {coverage}'
    const flags = ['--path', venv, '--list', 'python checks.py', '--run', run, '--collect', collect]
    expect((await findings(example('exec'), ['exec', ...flags])).duplicates).toEqual([['ordinary', 'ordinary again']])
  })
})
