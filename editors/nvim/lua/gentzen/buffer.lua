-- What the five file types share.
local M = {}

---Sets the current buffer's options, and attaches it to the server.
function M.prepare()
  if vim.b.did_ftplugin then
    return
  end
  vim.b.did_ftplugin = 1
  vim.bo.commentstring = '-- %s'
  vim.bo.comments = ':--'
  vim.bo.iskeyword = "@,48-57,_,'"
  vim.bo.expandtab = true
  vim.bo.shiftwidth = 2
  vim.b.undo_ftplugin = 'setlocal commentstring< comments< iskeyword< expandtab< shiftwidth<'

  local client = require('gentzen.client')
  local buffer = vim.api.nvim_get_current_buf()
  local function attach()
    if client.serves(buffer) then
      client.attach(buffer)
    end
  end
  if vim.api.nvim_buf_get_name(buffer) == '' then
    vim.api.nvim_create_autocmd('BufWritePost', { buffer = buffer, once = true, callback = attach })
  end
  attach()
end

return M
