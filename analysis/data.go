package analysis

import (
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// A Span is a half-open range of byte offsets in a file's text.
type Span = syntax.Span

// A Location is a span in some file of the snapshot.
type Location struct {
	Path string
	Span Span
}

// Severity says whether a diagnostic is an error.
type Severity string

// The severities.
const (
	Error   Severity = "error"
	Warning Severity = "warning"
)

// A Diagnostic is an error or a warning. Its message is plain text, with code
// between backquotes. Hints follow on lines of their own.
type Diagnostic struct {
	Span     Span
	Severity Severity
	Code     string // the rule that failed, or a word such as "syntax"
	Message  string
	Related  []Related
}

// Related is another place that explains a diagnostic.
type Related struct {
	Location Location
	Message  string
}

// Status says how a run ended.
type Status string

// The statuses. TimedOut stands for any budget: time, steps, memory or depth.
const (
	OK       Status = "ok"
	Failed   Status = "error"
	TimedOut Status = "timeout"
)

// A Result is the answer of a term or a directive. Fields that do not apply are empty.
type Result struct {
	Status  Status
	Value   string // the value, the normal form, or the normal form of a type
	Type    string // or kind
	Reading string // a Church numeral's number, or the name of an equal definition
	Message string
	// Fault is where a run-time error arose, perhaps in a definition that the item uses.
	Fault *Location
	// Reported says that a diagnostic gives the cause already.
	Reported bool
}

// A Rule is an inference rule, as text.
type Rule struct {
	Calculus   syntax.Language
	Name       string
	Judgement  string // the kind of judgement that it concludes, as a heading
	Premises   []string
	Conditions []string // side conditions, which need no derivation
	Conclusion string
	Origin     string // "original", "corrected" or "added"
	Note       string // a sentence of explanation
	Reason     string // why it is corrected or added
}

// A Hover describes the piece of source under the cursor. All of it is plain
// text, and any field but Span may be empty.
type Hover struct {
	Span     Span
	Code     string   // the piece and its type or kind: "not true : Bool"
	Remarks  []string // what it abbreviates, how a symbol is typed, and the like
	Doc      string   // the comment above a name's declaration
	Rule     *Rule    // that gives the type
	Instance *Tree    // that rule's use here, with its premises but not theirs
}

// RuleNames selects the subterms whose rule is shown as a hint.
type RuleNames string

// The values of the setting.
const (
	RuleNamesOff  RuleNames = "off"
	RuleNamesLine RuleNames = "line"
	RuleNamesAll  RuleNames = "all"
)

// A Hint is a label to show inside the text.
type Hint struct {
	Offset int
	Label  string // a rule's name, or ": T" after a defined name
	Rule   *Rule  // nil for an inferred type
}

// Derivations and traces, as plain text.
type (
	// A Derivation is the tree behind one item's answer.
	Derivation = proof.Derivation
	// A Tree is one use of a rule, with the derivations of its premises.
	Tree = proof.Tree
	// A Trace is one page of the steps of a term.
	Trace = proof.Trace
	// A Step is one step of a Trace.
	Step = proof.Step
	// An Ending says why a Trace has no more steps: "value", "more", "loop" or "error".
	Ending = proof.Ending
)
