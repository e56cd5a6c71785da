-- The server: its configuration, starting it, and sending it commands.
local compat = require('gentzen.compat')
local gentzen = require('gentzen')

local M = {}

M.install_advice = 'Run `go install ./cmd/gentzen` in the repository and put Go\'s bin folder on PATH, '
  .. 'or name the binary with require("gentzen").setup({ cmd = { "/path/to/gentzen", "lsp" } }).'

---Diagnostics follow every change to a document or its imports, so all else is renewed with them.
local function on_diagnostics(err, result, context, ...)
  local client_id = context.client_id
  vim.diagnostic.config(gentzen.options.diagnostics, vim.lsp.diagnostic.get_namespace(client_id))
  vim.lsp.handlers['textDocument/publishDiagnostics'](err, result, context, ...)
  for _, buffer in ipairs(M.buffers()) do
    if vim.lsp.buf_is_attached(buffer, client_id) and vim.uri_from_bufnr(buffer) == result.uri then
      require('gentzen.annotations').refresh(buffer)
      require('gentzen.view').changed(buffer)
    end
  end
end

---@param status integer
---@param signal integer
local function on_exit(status, signal)
  if status ~= 0 or (signal ~= 0 and signal ~= vim.loop.constants.SIGTERM) then
    local message = 'the server has stopped. Use :Gentzen restart; if it stops again, see :checkhealth gentzen.'
    gentzen.notify(message, vim.log.levels.ERROR)
  end
end

---The server would show these answers as files of text. The plugin has a view for them.
---@return table<string, function>
local function lens_commands()
  local function opening(kind)
    return function(command, context)
      require('gentzen.view').open({ kind = kind, target = command.arguments[1] }, context.bufnr)
    end
  end
  return {
    ['gentzen.run'] = function(command, context)
      require('gentzen.run').start(context.bufnr, command.arguments[1])
    end,
    ['gentzen.derivation'] = opening('derive'),
    ['gentzen.steps'] = opening('steps'),
  }
end

---@return vim.lsp.ClientConfig
function M.config()
  return {
    name = 'gentzen',
    cmd = gentzen.options.cmd,
    filetypes = require('gentzen.calculi').names,
    settings = { gentzen = gentzen.options.settings },
    -- So they hold from the first answer on. Neovim sends them later, or in 0.7 never.
    before_init = function(params, config)
      params.initializationOptions = config.settings
    end,
    flags = { debounce_text_changes = 0 },
    commands = lens_commands(),
    handlers = { ['textDocument/publishDiagnostics'] = on_diagnostics },
    on_exit = on_exit,
    -- One server serves every folder, whether the plugin or vim.lsp.enable starts it.
    reuse_client = function(client)
      return client.name == 'gentzen' and not compat.call(client, 'is_stopped')
    end,
  }
end

---@return integer[]
function M.buffers()
  return vim.tbl_filter(M.serves, vim.api.nvim_list_bufs())
end

---Whether a buffer holds a file of some calculus, and not a preview or a pop-up.
---@param buffer integer
---@return boolean
function M.serves(buffer)
  return vim.api.nvim_buf_is_loaded(buffer)
    and require('gentzen.calculi').words[vim.bo[buffer].filetype] ~= nil
    and vim.bo[buffer].buftype == ''
    and vim.api.nvim_buf_get_name(buffer) ~= ''
end

---@param buffer integer
function M.attach(buffer)
  local config = compat.configured(M.config())
  if type(config.cmd) == 'table' and vim.fn.executable(config.cmd[1]) == 0 then
    gentzen.notify(('cannot find the server, %s. %s'):format(config.cmd[1], M.install_advice), vim.log.levels.ERROR)
  else
    compat.attach(config, buffer)
  end
end

function M.restart()
  local client = compat.client()
  if client then
    compat.call(client, 'stop')
    -- An old client clears a buffer's marks as it goes, so it must go first.
    vim.wait(5000, function()
      return not vim.lsp.get_client_by_id(client.id)
    end)
  end
  vim.tbl_map(M.attach, M.buffers())
end

---Sends a request about a buffer. The callback gets the result, or nil and why there is none.
---@param buffer integer
---@param method string
---@param params table
---@param callback fun(result: any, failure: string?)
---@return fun() cancel after which the callback is not called
function M.request(buffer, method, params, callback)
  local client = compat.client()
  if not client then
    callback(nil, 'the server is not running. Use :Gentzen restart, or see :checkhealth gentzen.')
    return function() end
  end
  local pending = true
  local _, id = compat.call(client, 'request', method, params, function(err, result)
    if pending then
      pending = false
      callback(result, err and err.message)
    end
  end, buffer)
  return function()
    if pending and id then
      pending = false
      compat.call(client, 'cancel_request', id)
    end
  end
end

---Sends one of the server's commands, as M.request does. See docs/protocol.md.
---@param buffer integer
---@param command string
---@param argument table
---@param callback fun(result: any, failure: string?)
---@return fun() cancel
function M.execute(buffer, command, argument, callback)
  argument = vim.tbl_extend('force', argument, { uri = vim.uri_from_bufnr(buffer), show = false })
  return M.request(buffer, 'workspace/executeCommand', { command = command, arguments = { argument } }, callback)
end

---@param buffer integer
---@param line integer from 1
---@param column integer in bytes, from 0
---@return lsp.Position
function M.position(buffer, line, column)
  local client = compat.client()
  local text = vim.api.nvim_buf_get_lines(buffer, line - 1, line, false)[1] or ''
  return { line = line - 1, character = compat.length(text:sub(1, column), client and client.offset_encoding or 'utf-16') }
end

---@param value 'off'|'line'|'all'
function M.set_rule_names(value)
  gentzen.setup({ settings = { ruleNames = value } })
  local client = compat.client()
  if client then
    -- The server may ask for the settings again, and must get the same.
    local settings = client.settings or client.config.settings
    settings.gentzen.ruleNames = value
    compat.call(client, 'notify', 'workspace/didChangeConfiguration', { settings = settings })
    vim.tbl_map(require('gentzen.annotations').reset, M.buffers())
  end
end

return M
