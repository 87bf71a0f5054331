// In each suite, a test whose name ends in "copy" is a copy of the one before it. Every other pair is a near miss:
// a likely copy where the two are the same text, and otherwise no repeat at all.

export const PYTHON = {
  'till.py': `import dataclasses, enum, functools, math, os, random, re
SOLD = []
RATES = {"low": 1}
RATE, MODE, LIMIT, WORD = 1, "live", 5, re.compile("[a-z]+")

class Size(enum.Enum):
    SMALL = 1
@dataclasses.dataclass(frozen=True)
class Coin:
    worth: int
PENNY = Coin(1)
@dataclasses.dataclass
class Bag:
    coins: list = dataclasses.field(default_factory=list)
    def add(self, coin): self.coins.append(coin); return self
class Ticket:
    issued = 0
    shared = []
    def issue(self): type(self).issued *= 2
    def share(self): return len(self.shared)

def price(amount): return math.floor(amount * RATE)
def rate(): return RATES["low"]
def mode(): return MODE
def rehearse():
    global MODE
    MODE = "dry"
    MODE = "live"
def limit(): return LIMIT
def collect(into=[]): return len(into)
@functools.lru_cache()
def cached(): return 1
@functools.singledispatch
def shown(thing): return str(thing)
class Lane(enum.Enum):
    FAST = 1
    def __init__(self, _): self.queue = 0
    def join(self): self.queue *= 2
def counter():
    total = 0
    def count():
        nonlocal total
        total *= 2
    return count
tick = counter()
def zone(): return os.environ.get("ZONE", "")
def stored():
    with open(__file__) as file: return bool(file.read())
def late():
    import logging
    return logging.getLogger().level
def sell(item): SOLD.append(item)
def count(): return len(SOLD) and 0
def lucky(amount): return amount + int(random.random())
`,
  'test_till.py': `import random, sqlite3, unittest
import pytest
import till

from unittest import mock

AMOUNTS = (1, 2)
UNSORTED = [2, 1]
seen = []

@pytest.fixture
def one(): return 1
@pytest.fixture
def uno(): return 1
@pytest.fixture(scope="module")
def basket(): return []
@pytest.fixture(scope="module")
def limits(): return (1, 3)
@pytest.fixture(scope="module")
def db(): return sqlite3.connect(":memory:")
@pytest.fixture
def label(request): return request.node.name

def test_plain(): assert till.price(AMOUNTS[0]) == 1, "cheap"
def test_plain_copy():
    """Its docstring, comments and layout differ."""
    # A comment.
    assert (till.price(
        AMOUNTS[0]) == 1), 'cheap'
def test_objects(tmp_path): assert till.Bag().add(till.PENNY).coins and till.Size.SMALL and till.WORD.match("a")
def test_objects_copy(tmp_path): assert till.Bag().add(till.PENNY).coins and till.Size.SMALL and till.WORD.match("a")
@mock.patch("till.rate", return_value=2)
def test_patched(rate): assert till.price(rate()) == 2
@mock.patch("till.rate", return_value=2)
def test_patched_copy(rate): assert till.price(rate()) == 2
def test_other_input(): assert till.price(AMOUNTS[1]) == 2, "cheap"

def test_fixture(one, limits): assert till.price(one) < limits[1]
def test_fixture_copy(one, limits): assert till.price(one) < limits[1]
def test_other_fixture(one, limits, uno): assert till.price(one) < limits[1]
@pytest.mark.filterwarnings("error")
def test_marked(one, limits): assert till.price(one) < limits[1]

class TestA:
    amount = 3
    def test_member(self): assert till.price(self.amount)
    def test_member_copy(self): assert till.price(self.amount)
class TestB:
    amount = 4
    def test_member(self): assert till.price(self.amount)
class Case(unittest.TestCase):
    def setUp(self): self.amount = 5
    def test_case(self): self.assertEqual(till.price(self.amount), 5)
    def test_case_copy(self): self.assertEqual(till.price(self.amount), 5)
class Named(unittest.TestCase):
    def setUp(self): self.amount = len(self.id())
    def test_a(self): assert till.price(self.amount)
    def test_b(self): assert till.price(self.amount)

@pytest.mark.parametrize("n", [1])
def test_rows(n): assert till.price(n)
@pytest.mark.parametrize("n", [2])
def test_rows_again(n): assert till.price(n)
@pytest.mark.parametrize("n", [2])
def test_rows_2(n): assert till.price(n)

def test_live_1(): assert till.mode() == "live"
def test_rehearsal_puts_the_mode_back(): till.rehearse()
def test_live_2(): assert till.mode() == "live"
def test_limit_1(): assert till.limit()
def test_leaves_a_patch(): mock.patch("till.LIMIT", 6).start(); till.rate()
def test_limit_2(): assert till.limit()
def wrapped(test): return test
@wrapped
def test_wrapped_1(): assert till.price(7)
@wrapped
def test_wrapped_2(): assert till.price(7)
${[
  ['name', 'label', 'assert till.price(len(label))'],
  ['late', 'request', 'request.getfixturevalue("basket").append(till.price(1))'],
  ['dice', '', 'assert till.price(random.randint(1, 6))'],
  ['lucky', '', 'assert till.lucky(1)'],
  ['list', '', 'seen.append(till.price(1))'],
  ['basket', 'basket', 'basket.append(till.price(1))'],
  ['sells', '', 'till.sell("a")'],
  ['input', '', 'assert till.price(sorted(UNSORTED)[0])'],
  ['table', '', 'assert till.rate()'],
  ['class', '', 'till.Ticket().issue()'],
  ['member', '', 'till.Ticket().share()'],
  ['default', '', 'till.collect()'],
  ['cached', '', 'assert till.price(till.cached())'],
  ['closure', '', 'till.tick()'],
  ['dispatch', '', 'till.shown(1)'],
  ['enum', '', 'till.Lane.FAST.join()'],
  ['folder', 'tmp_path_factory', 'assert till.price(tmp_path_factory.getbasetemp().exists())'],
  ['env', '', 'till.zone()'],
  ['file', '', 'till.stored()'],
  ['import', '', 'till.late()'],
  ['db', 'db', 'assert till.price(1) and db.execute("select 1")'],
]
  .flatMap(([name, fixture, body]) => [1, 2].map((n) => `def test_${name}_${n}(${fixture}): ${body}`))
  .join('\n')}
`,
}

const twice = (declare, pairs) =>
  Object.entries(pairs)
    .flatMap(([name, body]) => [1, 2].map((n) => `${declare(name + n)} { ${body} }`))
    .join('\n')

export const CPP = {
  'till.h': `#include <string>
#include <vector>
int Price(int);
int Next();
int Later(int);
int Zone();
int Stamp();
int Helped();
constexpr int kOne = 1;
extern int stamps;
#define STAMP() ++stamps
struct Memo {
  mutable int asked = 0;
  int Ask() const { return ++asked; }
};
namespace shop {
enum class Size { kSmall, kLarge };
class Cart {
 public:
  explicit Cart(Size size) : size_(size) {}
  void Add(const std::string& name);
  size_t Count() const { return names_.size(); }
 private:
  Size size_;
  std::vector<std::string> names_;
};
}
`,
  'helper.cc': 'int Helped() { static int times; return ++times; }\n',
  'till.cc': `#include "till.h"
#include <cstdlib>
int stamps, total;
void shop::Cart::Add(const std::string& name) {
  for (const auto& each : names_) if (each == name) return;
  names_.push_back(name);
}
int Later(int amount) {
  if (amount > 9)
    total += amount;
  return amount;
}
int Zone() { return !getenv("ZONE"); }
int Stamp() { return STAMP(); }
int Price(int amount) { return amount; }
int Next() {
  static int last = 0;
  return ++last;
}
`,
  'till_test.cc': `#include <gtest/gtest.h>
#include <fstream>
#include "till.h"
namespace {
const Memo kMemo;
const std::string kName = "pen";
int calls = 0;
int Counted() { return ++calls; }
int Dice() { return 1 + rand() % 6; }
struct Small : testing::Test { int amount = 1; };
struct Large : testing::Test { int amount = 9; };
struct Named : testing::Test {
  void SetUp() override { amount = strlen(testing::UnitTest::GetInstance()->current_test_info()->name()); }
  int amount;
};
}
TEST(Till, Plain) { EXPECT_EQ(Price(kOne), 1) << "a b"; }
TEST(Till,
     Plain_copy) {
  EXPECT_EQ( Price(kOne), /* one */ 1 ) << "a b";  // The same.
}
${['Cart', 'Cart_copy'].map((name) => `TEST(Till, ${name}) { shop::Cart cart(shop::Size::kSmall); cart.Add(kName); EXPECT_EQ(cart.Count(), 1u); }`).join('\n')}
TEST(Till, OtherText) { EXPECT_EQ(Price(kOne), 1) << "a  b"; }
TEST_F(Small, Fixture) { EXPECT_TRUE(Price(amount)); }
TEST_F(Small, Fixture_copy) { EXPECT_TRUE(Price(amount)); }
TEST_F(Large, Fixture) { EXPECT_TRUE(Price(amount)); }
#define AMOUNT 1
TEST(Till, Macro1) { EXPECT_TRUE(Price(AMOUNT)); }
#undef AMOUNT
#define AMOUNT 2
TEST(Till, Macro2) { EXPECT_TRUE(Price(AMOUNT)); }
int Pick(long) { return 1; }
TEST(Till, Overload1) { EXPECT_TRUE(Price(Pick(1))); }
int Pick(int) { return 2; }
TEST(Till, Overload2) { EXPECT_TRUE(Price(Pick(1))); }
${twice((name) => `TEST_F(Named, ${name})`, { Name: 'EXPECT_TRUE(Price(amount));' })}
${twice((name) => `TEST(Till, ${name})`, {
  Global: 'EXPECT_TRUE(Price(Counted()));',
  Dice: 'EXPECT_TRUE(Price(Dice()));',
  Static: 'EXPECT_TRUE(Next());',
  Mutable: 'EXPECT_TRUE(Price(kMemo.Ask()));',
  Branch: 'EXPECT_TRUE(Later(1));',
  Env: 'EXPECT_TRUE(Zone());',
  File: 'std::ifstream file("till.h"); EXPECT_TRUE(Price(file.good()));',
  Stamp: 'EXPECT_TRUE(Stamp());',
  Helper: 'EXPECT_TRUE(Price(Helped()));',
  Line: 'EXPECT_TRUE(Price(__LINE__));',
})}
`,
}

export const JAVA = {
  'src/main/java/shop/Till.java': `package shop;
class Till {
  private static int last;
  private static final java.util.BitSet OPEN = new java.util.BitSet();
  static final java.util.List<String> SIZES = java.util.List.of("small");
  static final int[] DRAWERS = {0};
  static void open() { OPEN.flip(1); }
  static String zone() { return System.getProperty("zone"); }
  static int price(int amount) { return amount; }
  static int next() {
    return ++last;
  }
}`,
  'src/main/java/shop/Lane.java':
    'package shop;\nenum Lane {\n  FAST { int queue; int join() { return ++queue; } };\n  abstract int join();\n}',
  'src/main/java/shop/Base.java': 'package shop;\nclass Base { static int made; }',
  'src/main/java/shop/Item.java': 'package shop;\nclass Item extends Base {}',
  'src/main/java/shop/Pen.java': 'package shop;\nclass Pen extends Item {\n  int make() { return ++made; }\n}',
  'src/main/java/shop/Size.java': `package shop;
enum Size {
  SMALL, LARGE;
  int of(java.util.List<Integer> amounts) {
    if (amounts.isEmpty()) throw new IllegalArgumentException("none");
    return this == SMALL ? Math.max(amounts.get(0), Integer.MIN_VALUE) : 2;
  }
}`,
  'src/test/java/shop/Dice.java':
    'package shop;\nclass Dice { static int roll() { return new java.util.Random().nextInt(); } }',
  'src/test/java/shop/TillTest.java': `package shop;
import static org.junit.jupiter.api.Assertions.*;
import java.util.*;
import org.junit.jupiter.api.*;

class TillTest {
  static final int ONE = 1;
  static final List<Integer> SEEN = new ArrayList<>();
  int amount;
  @BeforeEach void setUp() { amount = ONE; }

  @Test void plain() { assertEquals(1, Till.price(amount), "a b"); }
  @Test
  @DisplayName("another title")
  public void plain_copy() throws Exception {
    // The same.
    assertEquals(1,
        Till.price(amount), "a b");
  }
  ${['values', 'values_copy'].map((name) => `@Test void ${name}() { assertEquals(Till.SIZES.size(), Size.SMALL.of(List.of(ONE))); }`).join('\n')}
  @Test void otherText() { assertEquals(1, Till.price(amount), "a  b"); }
  @Test @Timeout(100) void timed() { assertEquals(1, Till.price(amount), "a b"); }
  @Nested class Inner {
    @Test void plain() { assertEquals(1, Till.price(amount), "a b"); }
  }
  @Nested @TestInstance(TestInstance.Lifecycle.PER_CLASS) class OneInstance {
    int total;
    ${twice((name) => `@Test void ${name}()`, { field: 'Till.price(++total);' })}
  }
  ${twice((name) => `@Test void ${name}(TestInfo info)`, { name: 'Till.price(info.getDisplayName().length());' })}
  ${twice((name) => `@Test void ${name}()`, {
    list: 'SEEN.add(Till.price(1));',
    dice: 'Till.price(Dice.roll());',
    lane: 'Lane.FAST.join();',
    flip: 'Till.open();',
    property: 'Till.zone();',
    inherited: 'new Pen().make();',
    file: 'Till.price(new java.io.File("out").exists() ? 1 : 0);',
    counter: 'Till.next();',
  })}
}`,
}

/** The names of each copy and its original. */
export function copiesIn({ copies, tests }) {
  const nameOf = (id) => tests.find((each) => each.id === id).name
  return copies.map(({ test, of }) => [nameOf(test), nameOf(of)])
}

/** For each likely copy, its doubt and what that is about. */
export function doubtsIn({ findings, tests }) {
  const likely = findings.filter(({ kind }) => kind === 'likely-copy')
  const nameOf = (id) => tests.find((each) => each.id === id).name
  return Object.fromEntries(
    likely.map(({ test, reason, values = [] }) => [nameOf(test), [reason, ...values].join(' ')]),
  )
}
