-- Running an item under its full budget, one at a time.
local client = require('gentzen.client')
local gentzen = require('gentzen')

local M = {}

---A run that takes longer says that it is running.
local quick_milliseconds = 300

---@type { cancel: fun() }?
local current

---@param buffer integer
---@param target table the item, as the server's commands name it
function M.start(buffer, target)
  if current then
    current.cancel()
  end
  local run = {}
  current = run
  run.cancel = client.execute(buffer, 'gentzen.run', target, function(result, failure)
    current = nil
    if result then
      gentzen.notify(result.title, result.status ~= 'ok' and vim.log.levels.WARN or nil)
      require('gentzen.annotations').refresh(buffer)
    else
      gentzen.notify(failure or 'there is nothing to run here', vim.log.levels.WARN)
    end
  end)
  vim.defer_fn(function()
    if current == run then
      gentzen.notify('running… (:Gentzen cancel stops it)')
    end
  end, quick_milliseconds)
end

function M.cancel()
  if current then
    current.cancel()
  end
  gentzen.notify(current and 'the run was cancelled' or 'nothing is running')
  current = nil
end

return M
