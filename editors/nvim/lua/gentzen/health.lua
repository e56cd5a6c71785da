-- :checkhealth gentzen
local client = require('gentzen.client')
local compat = require('gentzen.compat')

local M = {}

---@param binary string
local function check_binary(binary)
  if vim.fn.executable(binary) == 0 then
    compat.health('error', 'Cannot find the server, ' .. binary, client.install_advice)
    return
  end
  local version = vim.trim(vim.fn.system({ binary, 'version' }))
  if vim.v.shell_error == 0 and vim.startswith(version, 'gentzen') then
    compat.health('ok', ('%s, at %s'):format(version, vim.fn.exepath(binary)))
  else
    compat.health('error', ('`%s version` does not answer as gentzen does: %s'):format(binary, version), client.install_advice)
  end
end

function M.check()
  compat.health('start', 'The server')
  local command = compat.configured(client.config()).cmd
  if type(command) == 'table' then
    check_binary(command[1])
  end
  if compat.client() then
    compat.health('ok', 'It is running')
  elseif #client.buffers() > 0 then
    compat.health('error', 'It is not running', 'Use :Gentzen restart')
  else
    compat.health('info', 'It starts with the first file of type ' .. table.concat(require('gentzen.calculi').names, ', '))
  end
  compat.health('info', 'Its log is in ' .. require('vim.lsp.log').get_filename())
end

return M
