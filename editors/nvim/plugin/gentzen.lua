require('gentzen.calculi').add_filetypes()

vim.api.nvim_create_user_command('Gentzen', function(call)
  require('gentzen.commands').execute(call)
end, {
  desc = 'Run the term at the cursor, or show its derivation or steps',
  nargs = '+',
  range = true,
  complete = function(lead, line)
    return require('gentzen.commands').complete(lead, line)
  end,
})
