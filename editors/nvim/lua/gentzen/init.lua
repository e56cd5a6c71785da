local M = {}

---@class gentzen.Options
---@field cmd? string[] the command that starts the server
---@field settings? { ruleNames?: 'off'|'line'|'all', ascii?: boolean, timeout?: number }
---@field diagnostics? table options of vim.diagnostic.config, for this server alone

---@type gentzen.Options
M.options = {
  cmd = { 'gentzen', 'lsp' },
  settings = { ruleNames = 'line' },
  diagnostics = { update_in_insert = true },
}

---Changes the options. The plugin works without this call.
---@param options? gentzen.Options
function M.setup(options)
  for name, value in pairs(options or {}) do
    if not M.options[name] or type(value) ~= 'table' then
      error(('gentzen: setup takes the tables cmd, settings and diagnostics, not %s = %s'):format(name, vim.inspect(value)), 2)
    end
    M.options[name] = name == 'cmd' and value or vim.tbl_extend('force', M.options[name], value)
  end
  require('gentzen.compat').forget_config()
end

---Shows a message, but later: an error shown inside an autocommand would abort that.
---@param message string
---@param level? integer one of vim.log.levels
function M.notify(message, level)
  vim.schedule(function()
    vim.notify('gentzen: ' .. message, level or vim.log.levels.INFO)
  end)
end

return M
