package lsp

import (
	"regexp"
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"gentzen/analysis"
)

// A markup writes blocks of text in Markdown or in plain text. Users' text
// stays text in both. An empty text gives an empty block.
type markup struct{ markdown bool }

var (
	// In prose, code between backquotes is safe as it is. Any other character
	// that Markdown might act on takes a backslash.
	inlineMarkdown = regexp.MustCompile("`[^`]+`|[][\\\\`*_<>#|~&$]")
	blockMarkdown  = regexp.MustCompile(`^(\d*)([-+=.)])`)
	lineBreaks     = strings.NewReplacer("\r\n", "\n", "\r", "\n")
)

func (m markup) prose(text string) string {
	if !m.markdown {
		return text
	}
	lines := strings.Split(lineBreaks.Replace(text), "\n")
	for i, line := range lines {
		line = inlineMarkdown.ReplaceAllStringFunc(strings.TrimSpace(line), func(match string) string {
			if len(match) > 1 {
				return match
			}
			return `\` + match
		})
		lines[i] = blockMarkdown.ReplaceAllString(line, `$1\$2`)
	}
	return strings.Join(lines, "\n")
}

// code is a block in a fixed font, highlighted as the given language.
func (m markup) code(language, text string) string {
	text = strings.TrimRight(text, "\n")
	if !m.markdown || text == "" {
		return text
	}
	fence := "```"
	for strings.Contains(text, fence) {
		fence += fence
	}
	return fence + language + "\n" + text + "\n" + fence
}

// ruleHeading names a rule and explains it.
func (m markup) ruleHeading(rule *analysis.Rule) string {
	name := rule.Name
	if m.markdown {
		name = "`" + name + "`"
	}
	if rule.Note == "" {
		return "Rule " + name
	}
	return "Rule " + name + ": " + m.prose(rule.Note)
}

// content joins blocks.
func (m markup) content(blocks ...string) *protocol.MarkupContent {
	kind := protocol.MarkupKindPlainText
	if m.markdown {
		kind = protocol.MarkupKindMarkdown
	}
	blocks = slices.DeleteFunc(blocks, func(block string) bool { return block == "" })
	return &protocol.MarkupContent{Kind: kind, Value: strings.Join(blocks, "\n\n")}
}

// documentation is content for a place where the protocol expects a bare
// string from a server unless the client has asked for markup.
func (m markup) documentation(blocks ...string) protocol.InlayHintTooltip {
	content := m.content(blocks...)
	switch {
	case content.Value == "":
		return nil
	case m.markdown:
		return content
	default:
		return protocol.String(content.Value)
	}
}

// withoutIcons keeps VS Code from drawing $(name) in a title as an icon.
func withoutIcons(title string) string { return strings.ReplaceAll(title, "$(", "$\u200b(") }

// shorten cuts a text to a number of characters, and marks the cut.
func shorten(text string, limit int) string {
	for offset := range text {
		if limit--; limit < 0 {
			return text[:offset] + "…"
		}
	}
	return text
}
