// The grammar and the editing rules of each calculus. The calculi differ only in
// their words, which the Neovim plugin shares, and in what a brace means.
import words from "../../nvim/words.json" with { type: "json" };

export const calculi = Object.keys(words);

// λ and Λ are letters to Unicode, but never part of a name.
const nameCharacter = String.raw`(?![λΛ𝜆])[\p{L}\p{M}\p{N}_'’′]`;
const name = `(?:${nameCharacter})+`;

const wordScopes = {
  keywords: "keyword.control",
  constants: "constant.language",
  types: "support.type",
  forms: "support.function",
};

/** The TextMate grammar. Names are left to the server's semantic tokens. */
export function grammar(calculus) {
  const scope = (kind) => `${kind}.${calculus}`;
  const token = (kind, match) => ({ name: scope(kind), match });
  const reserved = Object.entries(wordScopes)
    .filter(([group]) => words[calculus][group])
    .map(([group, kind]) => token(kind, `(?:${words[calculus][group].replaceAll(" ", "|")})(?!${nameCharacter})`));
  const blockComment = { include: "#blockComment" };
  return {
    scopeName: `source.${calculus}`,
    patterns: [
      blockComment,
      token("comment.line.double-dash", "--.*"),
      {
        name: scope("string.quoted.double"),
        begin: '"',
        end: '"|$',
        patterns: [token("constant.character.escape", String.raw`\\.`)],
      },
      token("string.quoted.double", "“[^”]*”?"),
      token("keyword.control.directive", String.raw`#strategy\s+[a-z-]+|#\w+`),
      token("keyword.operator", String.raw`\{\?|\?\}|=[ab]=|≡[αβ]|\\/`),
      token("variable.language.hole", `\\?(?:${name})?`),
      token("storage.type.binder", String.raw`/\\|[\\λΛ𝜆∀]`),
      ...reserved,
      token("constant.numeric", "[0-9]+"),
      { match: name }, // taken whole, so that no word or numeral is found inside it
      // One character at a time, so that no run of symbols swallows a comment's start.
      token("keyword.operator", String.raw`[-*/%^:&|~★⟹\p{Sm}]`),
    ],
    repository: {
      blockComment: { name: scope("comment.block"), begin: String.raw`\{-(?=\s|$)`, end: String.raw`-\}`, patterns: [blockComment] },
    },
  };
}

/** Comments, brackets and indentation. */
export function configuration(calculus) {
  // Only fomega closes its braces: a branch of disco's case stays open.
  const brackets = [["(", ")"], ["[", "]"], ...(calculus === "fomega" ? [["{", "}"]] : [])];
  const pairs = [...brackets, ['"', '"']];
  return {
    comments: { lineComment: "--", blockComment: ["{-", "-}"] },
    brackets,
    surroundingPairs: pairs,
    autoClosingPairs: pairs.map(([open, close]) => ({ open, close, notIn: ["string", "comment"] })),
    wordPattern: { pattern: name, flags: "u" },
    // A line that plainly needs more is continued further in.
    onEnterRules: [
      {
        beforeText: String.raw`^(?!.*--).*([=.⇒↦→]|[=-]>|\b(case|then|else))\s*$`,
        action: { indent: "indent" },
      },
    ],
  };
}
