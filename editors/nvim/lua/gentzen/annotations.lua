-- Keeps lenses and rule names current. A Neovim that can do so itself is only told to.
local client = require('gentzen.client')
local compat = require('gentzen.compat')

local M = {}

local hint_namespace = vim.api.nvim_create_namespace('gentzen.hints')
vim.cmd('highlight default link LspInlayHint NonText')

---How to cancel the requests that are under way, for each buffer that has been set up.
---@type table<integer, fun()[]>
local pending = {}

---Sends a request whose answer counts only if the buffer has not changed meanwhile.
---@param buffer integer
---@param method string
---@param params table
---@param callback fun(result: any)
local function ask(buffer, method, params, callback)
  local tick = vim.api.nvim_buf_get_changedtick(buffer)
  local cancel = client.request(buffer, method, params, function(result, failure)
    if not failure and vim.api.nvim_buf_is_loaded(buffer) and tick == vim.api.nvim_buf_get_changedtick(buffer) then
      callback(result)
    end
  end)
  table.insert(pending[buffer], cancel)
end

---The lines that windows show of a buffer, from 0, without the last.
---@param buffer integer
---@return integer first, integer last
local function visible_lines(buffer)
  local first, last = vim.api.nvim_buf_line_count(buffer), 0
  for _, window in ipairs(vim.fn.win_findbuf(buffer)) do
    first = math.min(first, vim.fn.line('w0', window) - 1)
    last = math.max(last, vim.fn.line('w$', window))
  end
  return math.min(first, last), last
end

---A lens may cost the server a short run, so only those in sight are resolved.
---@param buffer integer
---@param client_id integer
local function refresh_lenses(buffer, client_id)
  ask(buffer, 'textDocument/codeLens', { textDocument = { uri = vim.uri_from_bufnr(buffer) } }, function(lenses)
    local first, last = visible_lines(buffer)
    local ready, unresolved = {}, 1
    local function count_down()
      unresolved = unresolved - 1
      if unresolved == 0 then
        compat.show_lenses(ready, buffer, client_id)
      end
    end
    for _, lens in ipairs(lenses or {}) do
      local line = lens.range.start.line
      if lens.command then
        table.insert(ready, lens)
      elseif first <= line and line < last then
        table.insert(ready, lens)
        unresolved = unresolved + 1
        ask(buffer, 'codeLens/resolve', lens, function(resolved)
          lens.command = resolved.command
          count_down()
        end)
      end
    end
    count_down()
  end)
end

---Without inline virtual text, a line's hints stand together at its end.
---@param buffer integer
local function refresh_hints(buffer)
  local first, last = visible_lines(buffer)
  local range = { start = { line = first, character = 0 }, ['end'] = { line = last, character = 0 } }
  ask(buffer, 'textDocument/inlayHint', { textDocument = { uri = vim.uri_from_bufnr(buffer) }, range = range }, function(hints)
    local labels = {} ---@type table<integer, string[]>
    for _, hint in ipairs(hints or {}) do
      labels[hint.position.line] = labels[hint.position.line] or {}
      table.insert(labels[hint.position.line], hint.label)
    end
    vim.api.nvim_buf_clear_namespace(buffer, hint_namespace, 0, -1)
    for line, on_line in pairs(labels) do
      local text = { { table.concat(on_line, ' '), 'LspInlayHint' } }
      vim.api.nvim_buf_set_extmark(buffer, hint_namespace, line, 0, { virt_text = text, hl_mode = 'combine', priority = 1 })
    end
  end)
end

---@param buffer integer
local function set_up(buffer)
  local native = compat.native()
  if native.hints then
    vim.lsp.inlay_hint.enable(true, { bufnr = buffer })
  end
  if native.lenses then
    vim.lsp.codelens.enable(true, { bufnr = buffer })
  end
  local group = vim.api.nvim_create_augroup('gentzen.annotations.' .. buffer, {})
  vim.api.nvim_create_autocmd({ 'WinScrolled', 'BufWinEnter' }, {
    group = group,
    buffer = buffer,
    callback = function()
      M.refresh(buffer)
    end,
  })
end

---@param buffer integer
function M.refresh(buffer)
  local server = compat.client()
  if not server or not vim.lsp.buf_is_attached(buffer, server.id) then
    return
  end
  if vim.b[buffer].gentzen_client ~= server.id then
    vim.b[buffer].gentzen_client = server.id
    set_up(buffer)
  end
  for _, cancel in ipairs(pending[buffer] or {}) do
    cancel()
  end
  pending[buffer] = {}

  local native = compat.native()
  if not native.hints then
    refresh_hints(buffer)
  end
  if not native.lenses then
    refresh_lenses(buffer, server.id)
  end
end

---Starts afresh. Neovim 0.10 does not redraw hints that change while the text does not.
---@param buffer integer
function M.reset(buffer)
  vim.b[buffer].gentzen_client = 0
  M.refresh(buffer)
end

return M
