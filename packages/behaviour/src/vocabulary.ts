// What a name suggests that a call does. Syntax cannot know, so each list errs towards finding no copy.

const verbs = (list: string): RegExp => new RegExp(`^(?:${list.replaceAll(' ', '|')})(?![a-z])`)

/** Methods of the language's own collections that change them. */
export const CHANGES_COLLECTION =
  /^(?:push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|set|add|delete|clear|next|setItem|removeItem)$/

/** Functions of `Object` and `Reflect` that change their first argument. */
export const CHANGES_ARGUMENT = /^(?:assign|definePropert(?:y|ies)|setPrototypeOf|freeze|seal|set|deleteProperty)$/

export const CHANGES = verbs(
  'push pop shift unshift splice sort reverse fill set add delete clear next remove reset register unregister use ' +
    'update insert append prepend write save put post patch dispatch emit on once off subscribe unsubscribe init ' +
    'configure config extend install enable disable toggle increment decrement start stop open close connect ' +
    'disconnect destroy dispose mock stub spy advance mkdir rm unlink rename enqueue dequeue send login logout seed',
)

/** It leaves the same state however often it is called. */
export const OVERWRITES = verbs('set mock stub spy use doMock doUnmock reset restore clear unstub')

/** It puts things back as they were at the start. */
export const RESETS =
  /(?:^|_)(?:reset|clear|clean|restore|unstub|truncate|flush)|(?:Reset|Clear|Clean|Restore)|^useRealTimers$/

/** It may register hooks or change the surroundings, although it is called for its value. */
export const SETS_UP = verbs('use with setup setUp mock stub spy install register start init prepare listen connect')

/** A method that is meant to leave its object as it was. */
export const QUERIES = verbs('encode decode parse safeParse validate format is has to includes match matches')

/** Methods of strings, arrays and DOM nodes that only read. */
export const READS =
  /^(?:includes|startsWith|endsWith|indexOf|lastIndexOf|slice|substring|split|join|trim(?:Start|End)?|to(?:Lower|Upper)Case|toISOString|toFixed|getTime|at|charAt|querySelector(?:All)?|(?:get|has)Attribute|closest)$/

/** Testing Library's queries that do not wait. */
export const FINDS_ELEMENT = /^(?:(?:get|query)(?:All)?By[A-Z]\w+|within)$/

/** Packages whose objects keep nothing from one test to the next. */
export const STATELESS_MODULE =
  /testing-library|^(?:supertest|react|preact|vue|solid-js|zod|chai|(?:node:)?(?:assert|path|url|util))(?:\/|$)/

export const RANDOM_METHOD = /[rR]andom|^generateKey/
/** As methods, these names are often those of validators. */
export const RANDOM_FUNCTION = /^(?:nanoid|uuid(?:v?\d)?|cuid|ulid)$/
export const RANDOM_MODULE = /faker|fast-check|^(?:chance|casual|nanoid|uuid|ulid|jsverify|@ngneat\/falso)(?:\/|$)/
