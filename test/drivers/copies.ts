// In each suite, a test whose name ends in "copy" is a copy of the one before it. Every other pair is a near miss.

export const PYTHON = {
  'till.py': `import random
SOLD = []
RATES = {"low": 1}

def price(amount): return amount * RATES["low"]
def sell(item): SOLD.append(item)
def count(): return len(SOLD) and 0
def lucky(amount): return amount + int(random.random())
`,
  'test_till.py': `import random, sqlite3, unittest
import pytest
import till

AMOUNTS = [1, 2]
seen = []

@pytest.fixture
def one(): return 1
@pytest.fixture
def uno(): return 1
@pytest.fixture(scope="module")
def basket(): return []
@pytest.fixture(scope="module")
def limits(): return {"most": 3}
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
def test_other_input(): assert till.price(AMOUNTS[1]) == 2, "cheap"

def test_fixture(one, limits): assert till.price(one) < limits["most"]
def test_fixture_copy(one, limits): assert till.price(one) < limits["most"]
def test_other_fixture(one, limits, uno): assert till.price(one) < limits["most"]
@pytest.mark.filterwarnings("error")
def test_marked(one, limits): assert till.price(one) < limits["most"]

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
${[
  ['name', 'label', 'assert till.price(len(label))'],
  ['late', 'request', 'request.getfixturevalue("basket").append(till.price(1))'],
  ['dice', '', 'assert till.price(random.randint(1, 6))'],
  ['lucky', '', 'assert till.lucky(1)'],
  ['list', '', 'seen.append(till.price(1))'],
  ['basket', 'basket', 'basket.append(till.price(1))'],
  ['sells', '', 'till.sell("a")'],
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
  'till.h': 'int Price(int), Next();\nconstexpr int kOne = 1;\n',
  'till.cc': `#include "till.h"
int Price(int amount) { return amount; }
int Next() {
  static int last = 0;
  return ++last;
}
`,
  'till_test.cc': `#include <gtest/gtest.h>
#include "till.h"
namespace {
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
  Line: 'EXPECT_TRUE(Price(__LINE__));',
})}
`,
}

export const JAVA = {
  'src/main/java/shop/Till.java': `package shop;
class Till {
  private static int last;
  static int price(int amount) { return amount; }
  static int next() {
    return ++last;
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
    counter: 'Till.next();',
  })}
}`,
}

/** The names of each copy and its original. */
export function copiesIn({ copies, tests }) {
  const nameOf = (id) => tests.find((each) => each.id === id).name
  return copies.map(({ test, of }) => [nameOf(test), nameOf(of)])
}
