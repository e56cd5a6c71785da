-- Everything that differs between Neovim 0.7 and 0.12.
local M = {}

local since_0_8 = vim.fn.has('nvim-0.8') == 1
local since_0_11 = vim.fn.has('nvim-0.11') == 1

---@param filetype string
---@param extension string letters and classes of letters, such as [sS]
function M.add_filetype(filetype, extension)
  if since_0_8 then
    vim.filetype.add({ pattern = { ['.*%.' .. extension] = filetype } })
  else
    vim.cmd(('autocmd BufRead,BufNewFile *.%s setlocal filetype=%s'):format(extension, filetype))
  end
end

---The running server, if any.
---@return vim.lsp.Client?
function M.client()
  for _, client in pairs((vim.lsp.get_clients or vim.lsp.get_active_clients)()) do
    if client.name == 'gentzen' and not M.call(client, 'is_stopped') then
      return client
    end
  end
end

---Calls one of a client's functions, which are methods since 0.11.
---@param client vim.lsp.Client
---@param name string
function M.call(client, name, ...)
  if since_0_11 then
    return client[name](client, ...)
  end
  return client[name](...)
end

---A configuration, with what the user has added to it by vim.lsp.config.
---@param default vim.lsp.ClientConfig
---@return vim.lsp.ClientConfig
function M.configured(default)
  return since_0_11 and vim.deepcopy(vim.lsp.config.gentzen) or default
end

---Makes Neovim read lsp/gentzen.lua again, if vim.lsp.enable has made it keep the result.
function M.forget_config()
  if since_0_11 and package.loaded['vim.lsp'] then
    vim.lsp.config('gentzen', {})
  end
end

local started ---@type integer?

---Attaches a buffer to the server, and starts that if need be.
---@param config vim.lsp.ClientConfig
---@param buffer integer
function M.attach(config, buffer)
  if since_0_8 then
    vim.lsp.start(config, { bufnr = buffer, reuse_client = config.reuse_client })
    return
  end
  local client = started and vim.lsp.get_client_by_id(started)
  if not client or client.is_stopped() then
    started = vim.lsp.start_client(config)
  end
  vim.lsp.buf_attach_client(buffer, started)
end

---Whether Neovim can keep these current by itself, once they are enabled.
---@return { lenses: boolean, hints: boolean }
function M.native()
  return { lenses = vim.lsp.codelens.enable ~= nil, hints = vim.lsp.inlay_hint ~= nil }
end

---Shows lenses, and lets vim.lsp.codelens.run find them, where Neovim does not do so itself.
---@param lenses lsp.CodeLens[]
---@param buffer integer
---@param client_id integer
function M.show_lenses(lenses, buffer, client_id)
  if not since_0_8 then -- an empty list clears nothing there
    vim.api.nvim_buf_clear_namespace(buffer, vim.api.nvim_create_namespace('vim_lsp_codelens:' .. client_id), 0, -1)
  end
  vim.lsp.codelens.save(lenses, buffer, client_id)
  vim.lsp.codelens.display(lenses, buffer, client_id)
end

---The length of a text in the units of a position encoding.
---@param text string
---@param encoding string
---@return integer
function M.length(text, encoding)
  if since_0_11 then
    return vim.str_utfindex(text, encoding)
  end
  return encoding == 'utf-8' and #text or select(2, vim.str_utfindex(text))
end

---@param kind 'start'|'ok'|'info'|'error'
---@param message string
---@param advice? string
function M.health(kind, message, advice)
  local health = vim.health or require('health')
  local report = health[kind] or health['report_' .. kind]
  report(message, advice and { advice })
end

return M
