-- The calculi, which are also the file types, and the words to highlight in each.
local M = {}

local root = vim.fn.fnamemodify(debug.getinfo(1, 'S').source:sub(2), ':h:h:h')

---The words of each kind, separated by spaces. The VS Code extension reads the same file.
---@type table<string, { keywords: string, constants: string, types: string, forms: string }>
M.words = vim.json.decode(table.concat(vim.fn.readfile(root .. '/words.json')))

---@type string[]
M.names = vim.tbl_keys(M.words)
table.sort(M.names)

---Makes each calculus's extension, in any letter case, pick its file type.
function M.add_filetypes()
  for _, calculus in ipairs(M.names) do
    local any_case = calculus:gsub('%a', function(letter)
      return '[' .. letter .. letter:upper() .. ']'
    end)
    require('gentzen.compat').add_filetype(calculus, any_case)
  end
end

return M
