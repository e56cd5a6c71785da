-- Highlighting. Names are left to the server's semantic tokens.
local M = {}

local word_groups = { keywords = 'Keyword', constants = 'Constant', types = 'Type', forms = 'Function' }

-- Where two items match at one place, the later wins.
local shared = [==[
  syntax match gentzenOperator "[-+*/%^:&|~=<>→⟶⇒⟹↦≡≤≥≠×⊎⊔∈∧∨¬−∗★]"
  syntax match gentzenSpecial "/\\\|[\\λΛ𝜆∀]"
  syntax match gentzenNumber "\<\d\+"
  syntax match gentzenTodo "?\k*"
  syntax match gentzenOperator "{?\|?}\|=[ab]=\|≡[αβ]\|\\/"
  syntax match gentzenPreProc "#strategy\s\+[a-z-]\+\|#\w\+"
  syntax region gentzenString start=+"+ skip=+\\.+ end=+"\|$+
  syntax region gentzenString start=+“+ end=+”\|$+
  syntax match gentzenComment "--.*" contains=@Spell
  syntax region gentzenBlockComment start="{-\ze\_s" end="-}" contains=gentzenBlockComment,@Spell
  syntax sync minlines=200
  highlight default link gentzenBlockComment Comment
]==]

---Defines the syntax of the current buffer.
---@param calculus string
function M.define(calculus)
  if vim.b.current_syntax then
    return
  end
  vim.cmd(shared)
  for _, group in ipairs({ 'Operator', 'Special', 'Number', 'Todo', 'PreProc', 'String', 'Comment' }) do
    vim.cmd(('highlight default link gentzen%s %s'):format(group, group))
  end
  for kind, group in pairs(word_groups) do
    local words = require('gentzen.calculi').words[calculus][kind]
    if words ~= '' then
      -- A match, because ℕ and its kin are no keyword characters to Vim.
      vim.cmd(([[syntax match gentzen%s "\k\@4<!\%%(%s\)\k\@!"]]):format(group, words:gsub(' ', [[\|]])))
      vim.cmd(('highlight default link gentzen%s %s'):format(group, group))
    end
  end
  vim.b.current_syntax = calculus
end

return M
