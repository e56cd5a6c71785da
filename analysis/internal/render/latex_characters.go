package render

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// latexText typesets any text in text mode, in the current font where it can.
func latexText(text string) string {
	var out strings.Builder
	for _, r := range norm.NFC.String(text) {
		tex, _ := latexCharacter(r)
		out.WriteString(tex)
	}
	return out.String()
}

// latexCharacter returns a character for text mode, and its width in columns.
// One that the standard fonts lack is shown as its code point, in a frame.
func latexCharacter(r rune) (tex string, width int) {
	switch {
	case r < utf8.RuneSelf && (unicode.IsLetter(r) || unicode.IsDigit(r) || r == ' '):
		return string(r), 1
	case strings.ContainsRune(`#%&_`, r):
		return `\` + string(r), 1
	case strings.ContainsRune(`\{}^~<>|"$`, r): // only the typewriter font has these in their ASCII places
		return fmt.Sprintf(`{\upshape\ttfamily\char%d}`, r), 1
	case r == '-' || r == '`' || r == '\'': // these would form ligatures
		return "{" + string(r) + "}", 1
	case ' ' <= r && r <= '~':
		return string(r), 1
	}
	if command, ok := mathCommands[r]; ok {
		if unicode.Is(unicode.Sm, r) {
			return `\ensuremath{{` + command + "}}", 2
		}
		return `\ensuremath{` + command + "}", 1
	}
	if command, ok := textCommands[r]; ok {
		return "{" + command + "}", 1
	}
	if slot := strings.IndexRune(cyrillic, r); slot >= 0 {
		return fmt.Sprintf(`\gzCyrillic{%d}`, utf8.RuneCountInString(cyrillic[:slot])), 1
	}
	if tex, ok := accented(r); ok {
		return tex, 1
	}
	if plain := norm.NFKC.String(string(r)); len(plain) == 1 {
		switch {
		case strings.ContainsRune(subscriptCharacters, r):
			return `\ensuremath{{}_{` + plain + "}}", 1
		case strings.ContainsRune("⁰¹²³⁴⁵⁶⁷⁸⁹ⁿⁱ", r):
			return `\ensuremath{{}^{` + plain + "}}", 1
		case '𝔸' <= r && r <= '𝕐':
			return `\ensuremath{\mathbb{` + plain + "}}", 1
		case '𝒜' <= r && r <= '𝒵', '𝓐' <= r && r <= '𝓩':
			return `\ensuremath{\mathcal{` + plain + "}}", 1
		}
	}
	return fmt.Sprintf(`\gzChar{%04X}`, r), 6
}

// accented typesets a letter with an accent that TeX can place.
func accented(r rune) (tex string, ok bool) {
	const acute = '\u0301'
	parts := []rune(norm.NFD.String(string(r)))
	if len(parts) != 2 {
		return "", false
	}
	base, mark := parts[0], parts[1]
	command, known := accents[mark]
	switch {
	case mark == acute && unicode.Is(unicode.Greek, base) && mathCommands[base] != "":
		return `\ensuremath{\acute{` + mathCommands[base] + "}}", true
	case !known || base >= utf8.RuneSelf:
		return "", false
	case base == 'i' && command != `\d`:
		return "{" + command + `{\i}}`, true
	}
	return "{" + command + "{" + string(base) + "}}", true
}

// The typewriter font lacks some accents and signs, so those switch to roman.
var accents = map[rune]string{
	'\u0300': "\\`", '\u0301': `\'`, '\u0302': `\^`, '\u0303': `\~`, '\u0304': `\=`, '\u0306': `\u`, '\u0307': `\rmfamily\.`,
	'\u0308': `\"`, '\u030A': `\r`, '\u030B': `\rmfamily\H`, '\u030C': `\v`, '\u0323': `\d`, '\u0327': `\c`,
}

const subscriptCharacters = "₀₁₂₃₄₅₆₇₈₉ₐₑₒₓₕₖₗₘₙₚₛₜᵢⱼ"

// cyrillic lists the letters of the font wncyr10 by slot. Other slots hold a dot.
const cyrillic = "ЊЉЏЭІЄЂЋњљџэієђћЮЖЙЁѴѲЅЯюжйёѵѳѕя" + "................................" +
	".АБЦДЕФГХИЈКЛМНОПЧРСТУВЩШЫЗ...ЬЪ" + ".абцдефгхијклмнопчрстувщшыз...ьъ"

var textCommands = map[rune]string{
	'ß': `\ss`, 'æ': `\ae`, 'Æ': `\AE`, 'œ': `\oe`, 'Œ': `\OE`, 'ø': `\o`, 'Ø': `\O`, 'ı': `\i`,
	'‘': "`", '’': "'", '¡': "!`", '¿': "?`", '\u00A0': "~",
	'ł': `\rmfamily\l`, 'Ł': `\rmfamily\L`, '“': "\\rmfamily``", '”': `\rmfamily''`, '–': `\rmfamily--`, '—': `\rmfamily---`,
}

var mathCommands = map[rune]string{
	'α': `\alpha`, 'β': `\beta`, 'γ': `\gamma`, 'δ': `\delta`, 'ε': `\varepsilon`, 'ζ': `\zeta`, 'η': `\eta`,
	'θ': `\theta`, 'ι': `\iota`, 'κ': `\kappa`, 'λ': `\lambda`, 'μ': `\mu`, 'ν': `\nu`, 'ξ': `\xi`, 'ο': `o`,
	'π': `\pi`, 'ρ': `\rho`, 'σ': `\sigma`, 'ς': `\varsigma`, 'τ': `\tau`, 'υ': `\upsilon`, 'φ': `\varphi`,
	'χ': `\chi`, 'ψ': `\psi`, 'ω': `\omega`, 'ϕ': `\phi`, 'ϵ': `\epsilon`, 'ϑ': `\vartheta`, 'µ': `\mu`,
	'Γ': `\Gamma`, 'Δ': `\Delta`, 'Θ': `\Theta`, 'Λ': `\Lambda`, 'Ξ': `\Xi`, 'Π': `\Pi`, 'Σ': `\Sigma`,
	'Υ': `\Upsilon`, 'Φ': `\Phi`, 'Ψ': `\Psi`, 'Ω': `\Omega`,
	'Α': `\mathrm{A}`, 'Β': `\mathrm{B}`, 'Ε': `\mathrm{E}`, 'Ζ': `\mathrm{Z}`, 'Η': `\mathrm{H}`,
	'Ι': `\mathrm{I}`, 'Κ': `\mathrm{K}`, 'Μ': `\mathrm{M}`, 'Ν': `\mathrm{N}`, 'Ο': `\mathrm{O}`,
	'Ρ': `\mathrm{P}`, 'Τ': `\mathrm{T}`, 'Χ': `\mathrm{X}`,

	'ℕ': `\mathbb{N}`, 'ℤ': `\mathbb{Z}`, 'ℚ': `\mathbb{Q}`, 'ℝ': `\mathbb{R}`, 'ℂ': `\mathbb{C}`, 'ℙ': `\mathbb{P}`,
	'𝟘': `\mathbf{0}`, '𝟙': `\mathbf{1}`, 'ℰ': `\mathcal{E}`, 'ℓ': `\ell`, '𝜆': `\lambda`,

	'→': `\to`, '←': `\leftarrow`, '↔': `\leftrightarrow`, '⇒': `\Rightarrow`, '⇐': `\Leftarrow`,
	'⇔': `\Leftrightarrow`, '⟶': `\longrightarrow`, '⟹': `\Longrightarrow`, '↦': `\mapsto`, '⟼': `\longmapsto`,
	'↑': `\uparrow`, '↓': `\downarrow`, '⇑': `\Uparrow`, '⇓': `\Downarrow`, '⇝': `\rightsquigarrow`,
	'↝': `\rightsquigarrow`, '↛': `\nrightarrow`,

	'⊢': `\vdash`, '⊣': `\dashv`, '⊨': `\vDash`, '⊬': `\nvdash`, '▷': `\triangleright`, '◁': `\triangleleft`,
	'≡': `\equiv`, '≢': `\not\equiv`, '≠': `\neq`, '≤': `\leq`, '≥': `\geq`, '≮': `\nless`, '≈': `\approx`,
	'∼': `\sim`, '≅': `\cong`, '∈': `\in`, '∉': `\notin`, '⊂': `\subset`, '⊆': `\subseteq`, '∣': `\mid`, '∤': `\nmid`,

	'∀': `\forall`, '∃': `\exists`, '¬': `\neg`, '∧': `\wedge`, '∨': `\vee`, '⊤': `\top`, '⊥': `\bot`,
	'×': `\times`, '÷': `\div`, '±': `\pm`, '−': `-`, '∗': `*`, '★': `\star`, '⋆': `\star`, '·': `\cdot`, '⋅': `\cdot`,
	'∘': `\circ`, '•': `\bullet`, '∙': `\bullet`, '⊕': `\oplus`, '⊗': `\otimes`, '⊙': `\odot`, '⊎': `\uplus`,
	'⊔': `\sqcup`, '⊓': `\sqcap`, '∪': `\cup`, '∩': `\cap`, '∖': `\setminus`, '∅': `\varnothing`, '∞': `\infty`,
	'⟦': `[\![`, '⟧': `]\!]`, '⟨': `\langle`, '⟩': `\rangle`, '⌊': `\lfloor`, '⌋': `\rfloor`, '⌈': `\lceil`, '⌉': `\rceil`,
	'…': `\ldots`, '⋯': `\cdots`, '⋮': `\vdots`, '′': `{}'`, '○': `\bigcirc`, '□': `\square`, '◇': `\Diamond`,
	'{': `\{`, '}': `\}`, '\\': `\backslash`, '~': `\sim`, '^': `{}^{\wedge}`,
}
