//! The catalogue of error codes.

#[cfg(doc)]
use crate::limits;

macro_rules! codes {
    ($($(#[$about:meta])* $variant:ident = $text:literal,)*) => {
        /// What went wrong. The page words each code in `www/locales/*/errors.ftl`.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum Code { $($(#[$about])* $variant,)* }

        impl Code {
            /// Every code.
            pub const ALL: &[Code] = &[$(Code::$variant,)*];

            /// The code as JavaScript and the messages know it, such as `unknown-name`.
            pub fn as_str(self) -> &'static str {
                match self { $(Code::$variant => $text,)* }
            }
        }
    };
}

codes! {
    /// The text is longer than [`limits::TEXT_BYTES`].
    TextTooLong = "text-too-long",
    /// The model has more states than [`limits::STATES`].
    TooManyStates = "too-many-states",
    /// An expression is nested deeper than [`limits::NESTING`].
    NestedTooDeep = "nested-too-deep",
    /// A character has no meaning in the language.
    UnexpectedCharacter = "unexpected-character",
    /// A number is too large to compute with.
    NumberTooLarge = "number-too-large",
    /// A number is written with a decimal comma, as in `0,95`.
    DecimalComma = "decimal-comma",
    /// Two values have no operator between them, as in `x 2`.
    MissingOperator = "missing-operator",
    /// A line starts with a word that opens no statement.
    UnknownStatement = "unknown-statement",
    /// A line with an arrow lacks its opening word, such as `flow`.
    MissingKeyword = "missing-keyword",
    /// What looks like a derivative is written neither as `dx/dt` nor as `x'`.
    DerivativeNotation = "derivative-notation",
    /// A number has commas, points or spaces between its digits, as in `1,000`.
    DigitGroups = "digit-groups",
    /// Some text can be read in two ways, as `1/2x` can.
    TwoReadings = "two-readings",
    /// Some text is written as another language would have it. The argument `what` says what kind of thing it is.
    OtherNotation = "other-notation",
    /// The language cannot say this. The argument `what` says what was asked for.
    Unsupported = "unsupported",
    /// A delay is not a fixed time above zero, or what it delays is no state or `let`. The argument `what` says which.
    BadDelay = "bad-delay",
    /// What was asked cannot be done with this model's delays. The argument `what` says what, or why.
    CannotDelay = "cannot-delay",
    /// A state has an equation or a flow, but no starting value.
    NoStart = "no-start",
    /// A warning: a number such as `2E-1` has a letter that is also one of the model's names.
    NameInNumber = "name-in-number",
    /// A warning: a word such as `yy` is read as a product with one name twice, but may be a slip.
    DoubledName = "doubled-name",
    /// A warning: `e` is not defined, and so is read as 2.718….
    EulersNumber = "eulers-number",
    /// A warning: a switch, or a `let` that depends on one, affects no rate, move or stop.
    Unused = "unused",
    /// A warning: a switch turns on and off at the same level.
    SameLevels = "same-levels",
    /// A name is missing.
    ExpectedName = "expected-name",
    /// A number, a name or a bracket is missing.
    ExpectedValue = "expected-value",
    /// The argument `symbol` is missing from the text.
    ExpectedSymbol = "expected-symbol",
    /// Some text does not belong where it stands.
    UnexpectedText = "unexpected-text",
    /// A bracket is never closed.
    UnclosedBracket = "unclosed-bracket",
    /// A condition tests for equality. Only `<`, `<=`, `>` and `>=` are allowed.
    Equality = "equality",
    /// Comparisons are chained, as in `0 < x < 1`, instead of joined with `and`.
    ChainedComparison = "chained-comparison",
    /// A word of the language is used as a name.
    ReservedName = "reserved-name",
    /// A name is defined twice.
    DuplicateName = "duplicate-name",
    /// A name is not defined.
    UnknownName = "unknown-name",
    /// A name looks like a defined one, but has a letter from another alphabet.
    LookalikeName = "lookalike-name",
    /// There is no function of this name.
    UnknownFunction = "unknown-function",
    /// `log` is used instead of `ln` or `log10`.
    AmbiguousLog = "ambiguous-log",
    /// A function has the wrong number of arguments.
    ArgumentCount = "argument-count",
    /// A number stands where a condition belongs.
    ExpectedCondition = "expected-condition",
    /// A condition stands where a number belongs.
    ConditionAsNumber = "condition-as-number",
    /// A parameter's value or range depends on another name.
    NotConstant = "not-constant",
    /// A range does not go from a lower number to a higher one.
    EmptyRange = "empty-range",
    /// A parameter's value in the text lies outside its range.
    OutsideRange = "outside-range",
    /// Definitions depend on each other in a circle.
    Circular = "circular",
    /// A state's starting value depends on a switch.
    SwitchInStart = "switch-in-start",
    /// A name is used as a state, but is not one.
    NotAState = "not-a-state",
    /// A name is used as a switch, but is not one.
    NotASwitch = "not-a-switch",
    /// A flow has no state on either side of its arrow.
    NoEnds = "no-ends",
    /// A flow or a move leads from a state to itself.
    SameEnds = "same-ends",
    /// An `infect` has no state after its arrow.
    InfectsNobody = "infects-nobody",
    /// A state has both an equation and a flow.
    EquationAndFlow = "equation-and-flow",
    /// A state has two equations.
    DuplicateEquation = "duplicate-equation",
    /// The model has no states.
    NoStates = "no-states",
    /// A list or a member is written, but the model has no `index` line.
    NoIndex = "no-index",
    /// An index runs over a range that is empty, or has more values than [`limits::STATES`].
    IndexRange = "index-range",
    /// An index, or an end of its range, is not a whole number that is known before the run.
    IndexNotConstant = "index-not-constant",
    /// A member's name, or an index that runs over names, is used as a number.
    IndexNotNumber = "index-not-number",
    /// A name has more or fewer indices than it was defined with.
    IndexCount = "index-count",
    /// A group's name stands without its index.
    MissingIndex = "missing-index",
    /// An index in a definition is neither on its left side nor in a `sum`.
    FreeIndex = "free-index",
    /// A group has no such member.
    UnknownMember = "unknown-member",
    /// No line gives a member of a group its value.
    MissingMember = "missing-member",
    /// A list does not have one value for each member. The argument `what` says how it differs.
    ListShape = "list-shape",
    /// A `sum` does not start with an index.
    SumIndex = "sum-index",
    /// A function calls itself, directly or by way of others.
    CallsItself = "calls-itself",
    /// Written out, the groups, sums and functions would exceed [`limits::TERMS`].
    TooManyTerms = "too-many-terms",
    /// The options change a parameter that sets the size of a group, or picks a member.
    FixedParameter = "fixed-parameter",
    /// A warning: a flow for one member takes the place of the general one, and is not added to it.
    ReplacesFlow = "replaces-flow",
    /// A warning: the flow out of a group's last member is left out, although that member has a rate for it.
    LeftOutFlow = "left-out-flow",
    /// A warning: an index is in a flow's rate but at neither of its ends, so the rates for all its values add up.
    SummedFlow = "summed-flow",
    /// The options name a parameter that the model lacks.
    UnknownParameter = "unknown-parameter",
    /// There is no option of this name.
    UnknownOption = "unknown-option",
    /// An option's value cannot be used. The argument `needs` says what kind of value can.
    BadOption = "bad-option",
    /// An expression has no value, as with `0 / 0` or the root of a negative number.
    NotANumber = "not-a-number",
    /// A state that counts people starts below zero.
    NegativeStart = "negative-start",
    /// A flow goes on draining a state that is empty. The argument `what` says whether a delay is behind that.
    NegativeState = "negative-state",
    /// A warning: a delayed term of an equation takes a state below zero, which seems to count people.
    BelowZero = "below-zero",
    /// The amount of a `move` is negative.
    NegativeMove = "negative-move",
    /// A state grows past [`limits::MAGNITUDE`].
    BlowUp = "blow-up",
    /// The solution changes too abruptly for the solver to follow.
    SolverStuck = "solver-stuck",
    /// The model is stiff, and has more than `limit` states, which is too many for the stiff method.
    TooStiff = "too-stiff",
    /// A switch would turn on and off without end.
    SwitchFlips = "switch-flips",
    /// A condition would turn true and false without end.
    ConditionFlips = "condition-flips",
    /// Several conditions would hold their levels at once, and no mix of their sides was found that does.
    LevelsConflict = "levels-conflict",
    /// A condition would hold an equation's state at a level, which a random run by events cannot follow.
    HeldInRandomRun = "held-in-random-run",
    /// A state fell below 1e-200 and became 0, but would have grown back.
    TooSmallToFollow = "too-small-to-follow",
    /// The run needs more steps than [`limits::STEPS`] and [`limits::STEADY_STEPS`] allow.
    TooManySteps = "too-many-steps",
    /// Conditions changed more than [`limits::SWITCHINGS`] times.
    TooManySwitchings = "too-many-switchings",
    /// `every`, a table or a function such as `mod` would jump more than [`limits::JUMPS`] times.
    TooManyJumps = "too-many-jumps",
    /// The period of `every` or `mod` is not positive, or that of `every` changes. The argument `what` says which.
    BadPeriod = "bad-period",
    /// A table is not two lists of one length, with the first rising. The argument `what` says what is wrong.
    BadTable = "bad-table",
    /// A `set` names a parameter, a `let` or a switch.
    SetNotAState = "set-not-a-state",
    /// A `set` would make a state of a flow negative.
    NegativeSet = "negative-set",
    /// The result would hold more numbers than [`limits::VALUES`].
    TooManyValues = "too-many-values",
    /// A formula changes during the run, but one value is needed.
    VariesInTime = "varies-in-time",
    /// A search found no run that meets its condition.
    NothingFeasible = "nothing-feasible",
    /// A parameter stands where only a constant may, so it cannot become a function of the states.
    CannotSoften = "cannot-soften",
    /// R0 needs to know which states carry the infection.
    NoInfectedStates = "no-infected-states",
    /// R0 needs at least one `infect` statement.
    NoInfection = "no-infection",
    /// An `infect` leads into a state that is not in the `infected` line.
    InfectsUnlisted = "infects-unlisted",
    /// No term of the infected states' equations looks like new infections.
    NoInfectionTerm = "no-infection-term",
    /// A state passes the infection on, but is not in the `infected` line.
    UnlistedCarrier = "unlisted-carrier",
    /// An infected state fills up even when nobody is infected, so there is no R0.
    OutsideInfection = "outside-infection",
    /// Some of the infected never recover, die or leave, so R0 is not finite.
    NoRecovery = "no-recovery",
    /// Without the disease, the other states never settle to an equilibrium. The argument `name` may name one.
    NoRestPoint = "no-rest-point",
    /// The rates depend on time. If they repeat, use [`Model::periodic_r0`](crate::Model::periodic_r0).
    RatesVaryInTime = "rates-vary-in-time",
    /// The rates do not repeat with the given period.
    NotPeriodic = "not-periodic",
    /// With very few infected, some rate is not proportional to their number.
    NotLinear = "not-linear",
    /// A rate of new infections is negative, or has no value.
    NegativeInfection = "negative-infection",
    /// No value of the parameter in its range makes R0 equal to 1.
    NoThreshold = "no-threshold",
    /// Equilibria need rates that depend on the states alone. The argument `what` says what else the model has.
    NotAutonomous = "not-autonomous",
    /// A point of a phase plane has more people than the model's total.
    BeyondTotal = "beyond-total",
    /// A fit has no more data than free values.
    TooFewData = "too-few-data",
    /// A likelihood is used with data that are not counts. The argument `row` counts from 0, and `t` is that row's time.
    NotCounts = "not-counts",
    /// Data count new cases of a state that no flow enters.
    NoInflow = "no-inflow",
    /// From no first guess could the model be run up to the last row of the data.
    NoFittingRun = "no-fitting-run",
    /// A state in a random run does not start at a whole number of people.
    NotHeadCounts = "not-head-counts",
    /// A random run by events needs flows, but the model has only equations.
    NoFlows = "no-flows",
    /// Random runs need more events than [`limits::EVENTS`] or [`limits::ENSEMBLE_EVENTS`].
    TooManyEvents = "too-many-events",
    /// There are too many runs, rows, series, states or free values. The argument `what` says which.
    TooMany = "too-many",
    /// A typed answer cannot be read as a number.
    UnreadableNumber = "unreadable-number",
    /// A typed number such as `1,234` can be read in two ways.
    AmbiguousNumber = "ambiguous-number",
    /// An answer is neither a number nor a formula that gives one.
    UnreadableAnswer = "unreadable-answer",
    /// An answer names another unit than the question's, which is the argument `unit`.
    OtherUnit = "other-unit",
    /// A share lies outside 0 to 1.
    NotAShare = "not-a-share",
    /// A student's formula uses a name that is not among the question's `names`.
    NameNotAllowed = "name-not-allowed",
    /// An answer has too many characters.
    AnswerTooLong = "answer-too-long",
    /// An answer to a design exercise has lines other than `switch`, `let` and `param`.
    NotInDesign = "not-in-design",
    /// A curve of a student's model differs from the exercise's.
    ModelDiffers = "model-differs",
    /// An exercise does not start with the line `epilab exercise 1`.
    ExerciseHeading = "exercise-heading",
    /// An exercise is in a newer format than this version reads.
    ExerciseNewer = "exercise-newer",
    /// An exercise's text is too long.
    ExerciseTooLong = "exercise-too-long",
    /// An exercise has an unknown key or section.
    ExerciseUnknownKey = "exercise-unknown-key",
    /// An exercise repeats a key or section that may appear only once.
    ExerciseRepeated = "exercise-repeated",
    /// An exercise lacks a key or section that it needs.
    ExerciseMissing = "exercise-missing",
    /// The value of an exercise's key or section cannot be used.
    ExerciseBadValue = "exercise-bad-value",
    /// No variant that meets the `require` lines was found within the allowed draws and runs.
    NoVariant = "no-variant",
    /// In a variant, either no choice is true or several are.
    NotOneChoice = "not-one-choice",
    /// An exercise's own answer is not marked right.
    ExampleFails = "example-fails",
    /// An exercise's typical mistake, or its starting text, is not marked wrong.
    WrongAnswerPasses = "wrong-answer-passes",
    /// An exercise's answer is almost 0, so a relative tolerance means nothing.
    AlmostZero = "almost-zero",
    /// A hand-in has been cut short or changed.
    HandInDamaged = "hand-in-damaged",
    /// A hand-in is in a newer format than this version reads.
    HandInNewer = "hand-in-newer",
}
