-- The split that shows a derivation, steps, LaTeX or rules, and follows the cursor.
local client = require('gentzen.client')

local M = {}

local page_size = 100

local kinds = {
  derive = { command = 'gentzen.derivation', format = 'text' },
  latex = { command = 'gentzen.derivation', format = 'latex', syntax = 'tex' },
  steps = { command = 'gentzen.steps', format = 'text' },
  rules = { command = 'gentzen.rules', format = 'text' },
}

---@class gentzen.Question
---@field kind 'derive'|'latex'|'steps'|'rules'
---@field options? table more fields for the command's argument
---@field target? table an item or a subterm, to show until the cursor moves

---@class gentzen.View
---@field buffer integer that holds the view's text
---@field question gentzen.Question
---@field source integer the buffer that the view is about
---@field cursor integer[] in the source
---@field skip integer the steps before this page
---@field last_page? boolean whether this page is known to be the last
---@field cancel fun() cancels the request that is under way

---@type gentzen.View?
local view

---@return integer? window that shows the view in this tab page
local function window()
  local id = view and vim.fn.bufwinid(view.buffer) or -1
  return id ~= -1 and id or nil
end

---@param text string
local function fill(text)
  local lines = vim.split(text:gsub('\n$', ''), '\n', { plain = true })
  -- The same text keeps the reader's place in it.
  if not vim.deep_equal(lines, vim.api.nvim_buf_get_lines(view.buffer, 0, -1, false)) then
    vim.bo[view.buffer].modifiable = true
    vim.api.nvim_buf_set_lines(view.buffer, 0, -1, false, lines)
    vim.bo[view.buffer].modifiable = false
    vim.api.nvim_win_set_cursor(window(), { 1, 0 })
  end
end

---@return table
local function argument()
  local question = view.question
  local fields = { format = kinds[question.kind].format, width = vim.api.nvim_win_get_width(window()) }
  if question.kind == 'steps' then
    fields.skip, fields.steps = view.skip, page_size
  end
  if question.kind ~= 'rules' and not question.target then
    local position = client.position(view.source, unpack(view.cursor))
    fields.range = { start = position, ['end'] = position }
  end
  return vim.tbl_extend('force', question.target or {}, question.options or {}, fields)
end

local function refresh()
  if not window() or not client.serves(view.source) then
    return
  end
  view.cancel()
  view.last_page = false
  view.cancel = client.execute(view.source, kinds[view.question.kind].command, argument(), function(result, failure)
    if window() then
      view.last_page = result ~= nil and not result.more
      fill(result and result.text or failure or 'Put the cursor in an item.')
    end
  end)
end

local function follow_cursor()
  local buffer, cursor = vim.api.nvim_get_current_buf(), vim.api.nvim_win_get_cursor(0)
  if client.serves(buffer) and (buffer ~= view.source or not vim.deep_equal(cursor, view.cursor)) then
    view.source, view.cursor, view.skip, view.question.target = buffer, cursor, 0, nil
    refresh()
  end
end

---@param pages integer
local function turn(pages)
  if pages < 0 or not view.last_page then
    view.skip = math.max(0, view.skip + pages * page_size)
    refresh()
  end
end

---@return integer buffer
local function new_buffer()
  local buffer = vim.api.nvim_create_buf(false, true)
  vim.api.nvim_buf_set_name(buffer, 'gentzen://view')
  vim.bo[buffer].bufhidden = 'wipe'
  vim.bo[buffer].modifiable = false
  vim.keymap.set('n', 'q', '<Cmd>close<CR>', { buffer = buffer, desc = 'Close the view' })
  for keys, pages in pairs({ [']]'] = 1, ['[['] = -1 }) do
    vim.keymap.set('n', keys, function()
      turn(pages)
    end, { buffer = buffer, desc = 'Turn the page of steps' })
  end

  local group = vim.api.nvim_create_augroup('gentzen.view', {})
  vim.api.nvim_create_autocmd({ 'CursorMoved', 'CursorMovedI', 'BufEnter' }, { group = group, callback = follow_cursor })
  vim.api.nvim_create_autocmd('VimResized', { group = group, callback = refresh })
  vim.api.nvim_create_autocmd('BufWipeout', {
    group = group,
    buffer = buffer,
    callback = function()
      view.cancel()
      view = nil
      vim.api.nvim_del_augroup_by_id(group)
    end,
  })
  return buffer
end

---Splits the window, and leaves the cursor where it is.
---@param modifiers string such as "vertical"
local function split(modifiers)
  local origin = vim.api.nvim_get_current_win()
  vim.cmd(('%s split'):format(modifiers ~= '' and modifiers or 'botright'))
  vim.api.nvim_win_set_buf(0, view.buffer)
  vim.cmd('setlocal nowrap nonumber norelativenumber nolist nospell signcolumn=no foldcolumn=0')
  vim.api.nvim_set_current_win(origin)
end

---@param question gentzen.Question
---@param source integer the buffer in the current window
---@param modifiers? string for the split, if it is not open yet
function M.open(question, source, modifiers)
  view = view or { buffer = new_buffer(), cancel = function() end }
  view.question, view.source, view.cursor, view.skip = question, source, vim.api.nvim_win_get_cursor(0), 0
  if not window() then
    split(modifiers or '')
  end
  vim.bo[view.buffer].syntax = kinds[question.kind].syntax or 'gentzen_view'
  refresh()
end

---Tells the view that a buffer, or something that it imports, has changed.
---@param buffer integer
function M.changed(buffer)
  if view and view.source == buffer then
    refresh()
  end
end

return M
