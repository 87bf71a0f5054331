import type { BracedSource } from '../source/braced-source.js'
import { declarationsOf } from '../source/declarations.js'
import { isName } from '../source/tokens.js'
import type { Language } from './shared-state.js'

const words = (text: string): Set<string> => new Set(text.trim().split(/\s+/))

const CPP_KEYWORDS = words(`
  alignas alignof and auto bool break case catch char class const const_cast constexpr continue decltype default delete do
  double dynamic_cast else enum explicit false final float for friend goto if inline int long mutable namespace new noexcept
  not nullptr operator or override private protected public reinterpret_cast return short signed sizeof static static_assert
  static_cast struct switch template this throw true try typedef typename union unsigned using virtual void while define
  nodiscard maybe_unused fallthrough thread_local NULL __VA_ARGS__`)

/** The parts of the standard library that keep nothing between calls, and touch nothing outside the process. */
const CPP_LIBRARY = words(`
  std size_t ptrdiff_t byte string string_view wstring vector array deque list map multimap set multiset unordered_map
  unordered_set queue priority_queue stack pair tuple optional nullopt variant span bitset function initializer_list
  unique_ptr shared_ptr weak_ptr make_unique make_shared make_pair make_tuple make_optional tie get get_if visit
  holds_alternative move forward swap exchange ref cref begin end size next prev distance back_inserter min max clamp
  min_element max_element sort stable_sort reverse unique find find_if count count_if all_of any_of none_of copy copy_if fill
  equal transform remove_if accumulate iota lower_bound upper_bound binary_search less greater hash numeric_limits npos abs
  fabs floor ceil round lround trunc sqrt pow exp log sin cos fmod isnan isinf isfinite to_string stoi stol stoll stoul stod
  strlen strcmp strncmp memcpy memmove memset memcmp isalpha isalnum isdigit isspace isupper islower tolower toupper
  stringstream istringstream ostringstream ostream getline setw setfill setprecision fixed regex smatch regex_match
  regex_search regex_replace exception invalid_argument out_of_range assert INT_MAX INT_MIN
  testing Test SetUp TearDown Mock NiceMock StrictMock AssertionResult AssertionSuccess AssertionFailure _ Return Invoke
  AtLeast Eq Ne Lt Le Gt Ge Not AllOf AnyOf Contains Each ElementsAre UnorderedElementsAre Pair Field IsEmpty SizeIs
  HasSubstr StartsWith EndsWith IsNull NotNull DoubleNear Optional`)
const CPP_FAMILIES =
  /^(?:u?int\d+_t|\w+_error|(?:EXPECT|ASSERT)_(?!.*(?:DEATH|EXIT))[A-Z_\d]+|(?:GTEST_)?TEST(?:_F)?|MOCK_\w*METHOD\d*|ON_CALL|SUCCEED|FAIL|ADD_FAILURE|SCOPED_TRACE)$/

/** A name after a type, as in `int total =`, `Cart& cart)` or `typename T>`, and the names in `auto [key, value]`. */
const CPP_DECLARED =
  /(?:\b(?!(?:return|new|else|throw|case|delete|do|using|namespace|and|or|not)\b)\w+\s+[*&]*|[\w>](?:>|(?<!-)[*&])+\s+[*&]*)(\w+)(?=\s*(?:[=;,)({[>]|:(?!:)))|\bauto\s*&*\s*\[([\w\s,]+)\]|\bnamespace\s+([\w:]+)\s*\{|\benum\b[^{;]*\{([^}]*)\}|#\s*define\s+\w+\(([^)]*)\)/g

const JAVA_LIBRARY = words(`
  Object String CharSequence StringBuilder StringJoiner Boolean Byte Character Short Integer Long Float Double Number Void Math
  Enum Class Comparable Comparator Iterable Iterator Runnable Throwable Objects Optional OptionalInt BigDecimal BigInteger
  RoundingMode MathContext Collection Collections Arrays List ArrayList LinkedList Set HashSet LinkedHashSet TreeSet EnumSet
  Map HashMap LinkedHashMap TreeMap EnumMap Queue Deque ArrayDeque PriorityQueue BitSet Stream IntStream LongStream Collectors
  Function BiFunction Supplier Consumer BiConsumer Predicate UnaryOperator BinaryOperator AtomicInteger AtomicLong
  AtomicBoolean AtomicReference Pattern Matcher StandardCharsets StringReader StringWriter ByteArrayInputStream
  ByteArrayOutputStream Duration Period Instant LocalDate LocalTime LocalDateTime ChronoUnit UUID URI
  Assertions Assert Assumptions Executable Mockito ArgumentCaptor ArgumentMatchers`)
const JAVA_FRAMEWORK = /^(?:org\.(?:junit|mockito|assertj|hamcrest)|com\.google\.common\.truth)\./

/** The names that a file declares, at any depth. */
export function namesDeclaredIn(source: BracedSource, language: Language): Set<string> {
  const declared = declarationsOf(source).filter(({ kind, head }) => kind !== 'alias' || !isImport(head))
  const names = declared.flatMap((each) => each.names)
  const inner =
    language === 'cpp'
      ? Array.from(source.code.matchAll(CPP_DECLARED), (match) => match.slice(1).join(' '))
      : Array.from(source.code.matchAll(/\benum\b[^{]*\{([^;}]*)/g), ([, constants]) =>
          constants.replace(/\(.*?\)/gs, ''),
        )
  return new Set([...names, ...(inner.join(' ').match(/\w+/g) ?? [])])
}

function isImport(head: readonly string[]): boolean {
  return head[0] === 'import' || (head[0] === 'using' && !head.includes('='))
}

/**
 * The first name in some code that comes from neither the project nor a library that is known to keep nothing.
 * It may stand for a file, the environment or a dependency's own state.
 */
export function firstOutsideName(
  tokens: readonly string[],
  source: BracedSource,
  language: Language,
  isDeclared: (name: string) => boolean,
): string | undefined {
  if (language === 'java') return outsideInJava(tokens, source, isDeclared)
  return tokens.find((token, at) => {
    if (!isName(token) || tokens[at - 1] === '.' || tokens[at - 1] === '->') return false
    if (CPP_KEYWORDS.has(token) || CPP_LIBRARY.has(token) || CPP_FAMILIES.test(token)) return false
    return (tokens[at - 1] === '::' && ['std', 'testing'].includes(tokens[at - 2])) || !isDeclared(token)
  })
}

/** Outside code is reached through the name of a type, or through a static import. */
function outsideInJava(
  tokens: readonly string[],
  source: BracedSource,
  isDeclared: (name: string) => boolean,
): string | undefined {
  const imports = Array.from(source.code.matchAll(/\bimport\s+(static\s+)?([\w.]+)\.(\w+|\*)\s*;/g))
  const isKnown = (type: string): boolean =>
    JAVA_LIBRARY.has(type) ||
    /^[A-Z]$|(?:Exception|Error)$/.test(type) ||
    isDeclared(type) ||
    imports.some(([, isStatic, from, name]) => name === type && (isStatic || JAVA_FRAMEWORK.test(`${from}.`)))
  for (const [, isStatic, from, name] of imports) {
    const type = from.split('.').at(-1)!
    if (isStatic && !JAVA_FRAMEWORK.test(from) && !isKnown(type) && (name === '*' || tokens.includes(name))) return type
  }
  const isMember = (at: number): boolean => tokens[at - 1] === '.' && !/^[a-z]\w*$/.test(tokens[at - 2])
  return tokens.find((token, at) => /^[A-Z]/.test(token) && tokens[at - 1] !== '@' && !isMember(at) && !isKnown(token))
}
