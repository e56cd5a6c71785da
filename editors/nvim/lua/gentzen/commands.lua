-- :Gentzen and its completion.
local client = require('gentzen.client')
local gentzen = require('gentzen')
local run = require('gentzen.run')

local M = {}

---The command's range: the last selection if it is on those lines, else the whole lines.
---@param call table what a user command's function is given
---@param buffer integer
---@return lsp.Range
local function range_of(call, buffer)
  local first, last = vim.api.nvim_buf_get_mark(buffer, '<'), vim.api.nvim_buf_get_mark(buffer, '>')
  local last_line = vim.fn.getline(call.line2)
  if first[1] ~= call.line1 or last[1] ~= call.line2 then
    first, last = { call.line1, 0 }, { call.line2, #last_line }
  end
  -- The mark is on the first byte of the last character.
  local column = math.min(last[2], #last_line)
  if vim.o.selection ~= 'exclusive' then
    column = column + #vim.fn.matchstr(last_line:sub(column + 1), '^.')
  end
  return { start = client.position(buffer, unpack(first)), ['end'] = client.position(buffer, last[1], column) }
end

---@param buffer integer
---@return string[]
local function rule_names(buffer)
  local names
  client.execute(buffer, 'gentzen.rules', { format = 'json' }, function(result)
    names = vim.tbl_map(function(rule)
      return rule.name
    end, result and result.rules or {})
  end)
  vim.wait(2000, function()
    return names ~= nil
  end, 10)
  return names or {}
end

---@class gentzen.Subcommand
---@field action fun(buffer: integer, word: string?, call: table)
---@field words? string[]|fun(buffer: integer): string[] that may follow it
---@field anywhere? boolean it needs no file of a calculus

---@param kind 'derive'|'latex'|'steps'
---@param flag string a field of the server's command, which the same word turns on
---@return gentzen.Subcommand
local function viewing(kind, flag)
  return {
    words = { flag },
    action = function(buffer, word, call)
      local target = call.range > 0 and { range = range_of(call, buffer) } or nil
      require('gentzen.view').open({ kind = kind, target = target, options = { [flag] = word ~= nil } }, buffer, call.mods)
    end,
  }
end

---@type table<string, gentzen.Subcommand>
local subcommands = {
  derive = viewing('derive', 'declarative'),
  latex = viewing('latex', 'declarative'),
  steps = viewing('steps', 'derive'),
  rules = {
    words = rule_names,
    action = function(buffer, rule, call)
      require('gentzen.view').open({ kind = 'rules', options = { rule = rule } }, buffer, call.mods)
    end,
  },
  run = {
    action = function(buffer)
      local position = client.position(buffer, unpack(vim.api.nvim_win_get_cursor(0)))
      run.start(buffer, { range = { start = position, ['end'] = position } })
    end,
  },
  cancel = { anywhere = true, action = run.cancel },
  restart = { anywhere = true, action = client.restart },
  names = {
    anywhere = true,
    words = { 'off', 'line', 'all' },
    action = function(_, value)
      if value then
        client.set_rule_names(value)
      else
        gentzen.notify(':Gentzen names takes off, line or all', vim.log.levels.ERROR)
      end
    end,
  },
}

local names = vim.tbl_keys(subcommands)
table.sort(names)

---@param arguments string[]
---@param buffer integer
---@return string? what is wrong with them
local function fault(arguments, buffer)
  local name, word = unpack(arguments)
  local subcommand = subcommands[name]
  if not subcommand then
    return ('there is no :Gentzen %s. Choose from %s.'):format(name, table.concat(names, ', '))
  end
  local words = subcommand.words or {}
  if #arguments > 2 or (word and type(words) == 'table' and not vim.tbl_contains(words, word)) then
    return (':Gentzen %s does not take "%s". See :help :Gentzen.'):format(name, table.concat(arguments, ' ', 2))
  end
  if not subcommand.anywhere and not client.serves(buffer) then
    return (':Gentzen %s needs a file of one of the calculi.'):format(name)
  end
end

---@param call table what a user command's function is given
function M.execute(call)
  local arguments = vim.split(vim.trim(call.args), '%s+')
  local buffer = vim.api.nvim_get_current_buf()
  local message = fault(arguments, buffer)
  if message then
    gentzen.notify(message, vim.log.levels.ERROR)
  else
    subcommands[arguments[1]].action(buffer, arguments[2], call)
  end
end

---@param lead string the word so far
---@param line string the command line so far
---@return string[]
function M.complete(lead, line)
  local subcommand = subcommands[line:match('G%a*%s+(%a+)%s')]
  local words = subcommand and (subcommand.words or {}) or names
  if type(words) == 'function' then
    words = words(vim.api.nvim_get_current_buf())
  end
  return vim.tbl_filter(function(word)
    return vim.startswith(word, lead)
  end, words)
end

return M
