-- A second Neovim with only the plugin added. The scenes type into it and read its screen.
local Editor = {}
Editor.__index = Editor

local plugin = vim.fn.fnamemodify('..', ':p:h')
local patience = (tonumber(vim.env.PATIENCE) or 180) * 1000

function Editor.start(init)
  local command = {
    vim.env.TEST_NVIM, '--embed', '--headless', '--clean', '-n',
    '--cmd', ('lua vim.opt.runtimepath:prepend(%q)'):format(plugin),
    '--cmd', 'set lines=50 columns=140 cmdheight=4 nomore',
    '--cmd', 'lua ' .. (init or 'local _'),
  }
  local channel = vim.fn.jobstart(command, { rpc = true, cwd = vim.env.TEST_HOME .. '/lessons' })
  return setmetatable({ channel = channel }, Editor)
end

function Editor:stop()
  vim.rpcnotify(self.channel, 'nvim_command', 'qall!')
  vim.fn.jobwait({ self.channel }, 5000)
  vim.fn.jobstop(self.channel)
end

function Editor:lua(code, ...)
  while vim.rpcrequest(self.channel, 'nvim_get_mode').blocking do
    self:type('<CR>') -- past a "Press ENTER"
  end
  return vim.rpcrequest(self.channel, 'nvim_exec_lua', code, { ... })
end

function Editor:type(keys)
  vim.rpcrequest(self.channel, 'nvim_input', keys)
end

-- Waits until a piece of Lua returns something true.
function Editor:await(code)
  local met = vim.wait(patience, function()
    local result = self:lua('return ' .. code)
    return result and result ~= vim.NIL
  end, 50)
  assert(met, 'still false: ' .. code)
end

function Editor:open(file)
  self:type(':edit ' .. file .. '<CR>')
  self:await(('vim.fn.expand("%%") == %q and vim.b.gentzen_client'):format(file))
end

-- The screen, and after it the floating windows, which a Neovim with no UI does not draw.
function Editor:screen()
  return self:lua([[
    vim.cmd('redraw')
    local rows = {}
    for row = 1, vim.o.lines - vim.o.cmdheight do
      local cells = {}
      for column = 1, vim.o.columns do
        cells[column] = vim.fn.screenstring(row, column)
      end
      rows[row] = table.concat(cells):gsub('%s+$', '')
    end
    for _, window in ipairs(vim.api.nvim_list_wins()) do
      if vim.api.nvim_win_get_config(window).relative ~= '' then
        vim.list_extend(rows, vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(window), 0, -1, false))
      end
    end
    return table.concat(rows, '\n')
  ]])
end

function Editor:messages()
  return self:lua('return vim.fn.execute("messages")')
end

local function waiting(read, present)
  return function(self, text)
    local met = vim.wait(patience, function()
      return (read(self):find(text, 1, true) ~= nil) == present
    end, 50)
    assert(met, ('"%s" is still %s'):format(text, present and 'missing' or 'there'))
  end
end

Editor.see = waiting(Editor.screen, true)
Editor.see_no = waiting(Editor.screen, false)
Editor.hear = waiting(Editor.messages, true)

return Editor
