-- What a user does with the plugin. Each scene has a fresh Neovim.
local Editor = dofile('editor.lua')

local passed, failed = 0, 0

local function scene(name, play, init)
  local editor = Editor.start(init)
  local ok, fault = pcall(function()
    play(editor)
    local messages = editor:messages()
    assert(not messages:find('stack traceback') and not messages:find('deprecated'), 'Neovim complained')
  end)
  if ok then
    passed = passed + 1
    io.stdout:write('ok   ', name, '\n')
  else
    failed = failed + 1
    local screen = editor:screen():gsub('\n~\n[~\n]*', '\n')
    io.stdout:write('FAIL ', name, '\n', tostring(fault), '\n', screen, editor:messages(), '\n')
  end
  editor:stop()
end

local function equal(got, want)
  assert(vim.deep_equal(got, want), ('got %s, want %s'):format(vim.inspect(got), vim.inspect(want)))
end

scene('each extension, in any case, gets its file type, comments and highlighting', function(editor)
  for _, case in ipairs({
    { 'a.stlc', 'λx.true', 'gentzenConstant' },
    { 'b.stlc', "untrue'true", '' },
    { 'a.FOMEGA', 'forall', 'gentzenKeyword' },
    { 'a.Disco', '{-1 : ℕ', 'gentzenType' },
    { 'a.numstr', '"--" length', 'gentzenFunction' },
    { 'a.generic', '{- {- -} lam', 'gentzenBlockComment' },
  }) do
    local file, line, last_group = unpack(case)
    editor:open(file)
    local groups = editor:lua([[
      vim.fn.setline(1, { 'x -- if', (...) })
      vim.cmd('setlocal nomodified | redraw')
      local function group(line)
        return vim.fn.synIDattr(vim.fn.synID(line, #vim.fn.getline(line), true), 'name')
      end
      return { vim.bo.filetype, vim.bo.commentstring, group(1), group(2) }
    ]], line)
    equal(groups, { file:sub(3):lower(), '-- %s', 'gentzenComment', last_group })
  end
end)

scene('an error comes and goes while typing', function(editor)
  editor:open('lesson.stlc')
  editor:type('8GAx')
  editor:await('#vim.diagnostic.get(0) == 1')
  local found = editor:lua('local d = vim.diagnostic.get(0)[1] return { d.code, d.lnum, d.col, d.end_col }')
  equal(found, { 'TYPING_VAR', 7, 10, 15 })
  editor:type('<BS>')
  editor:await('#vim.diagnostic.get(0) == 0')
end)

scene('a hover gives the type and the rule', function(editor)
  editor:open('church.fomega')
  editor:type('6G$F(l:lua vim.lsp.buf.hover()<CR>')
  editor:see('\nn : Nat')
end)

scene('lenses show quick results, and renew themselves', function(editor)
  editor:open('lesson.stlc')
  editor:see('⟶ true : Bool')
  editor:type('8G$ciwfalse')
  editor:see('⟶ false : Bool')
  editor:type('<Esc>dG')
  editor:see_no('⟶')
end)

scene('a lens runs, and a run is cancelled', function(editor)
  editor:open('runs.disco')
  editor:see('▶ run')
  editor:lua('vim.ui.select = function(items, _, choose) choose(items[1]) end')
  editor:type('9G:lua vim.lsp.codelens.run()<CR>')
  editor:see('⟶ 50000005000000')

  editor:type('12G:Gentzen run<CR>')
  editor:hear('running…')
  editor:type(':Gentzen cancel<CR>')
  editor:hear('the run was cancelled')
  editor:await('next(require("gentzen.compat").client().requests) == nil')
  editor:type('15G:Gentzen run<CR>')
  editor:hear('⟶ 820')
end, 'require("gentzen").setup({ settings = { timeout = 3600 } })')

scene('rule names show, and can be switched', function(editor)
  editor:open('lesson.stlc')
  editor:see('TYPING_APP')
  editor:see_no('TYPING_FALSE')
  editor:type(':Gentzen names all<CR>')
  editor:see('TYPING_FALSE')
  editor:type(':Gentzen names off<CR>')
  editor:see_no('TYPING_')
end)

scene('the derivation follows the cursor, typing and another file', function(editor)
  editor:open('lesson.stlc')
  editor:type('8G:Gentzen derive<CR>')
  editor:see('⊢ twice not true : Bool')
  editor:type('6G')
  editor:see('⊢ f (f x) :')
  editor:type('10G$ciwtrue')
  editor:see('⊢ (λb. not b) true : Bool')
  editor:type('<Esc>k')
  editor:see('Put the cursor in an item')
  editor:open('markup.numstr')
  editor:see('⊢ cat(')
  editor:type('<C-w>jq')
  editor:await('#vim.api.nvim_list_wins() == 1')
end)

scene('a selection is derived, after an astral character too', function(editor)
  editor:open('runs.disco')
  editor:type('17Gf1vf2:Gentzen derive declarative<CR>')
  editor:see('⊢ 1 + 2 : ℕ')
  editor:see('TY_')
  editor:see_no('⊢ true')
end)

scene('a lens opens the view', function(editor)
  editor:open('lesson.stlc')
  editor:see('derivation')
  editor:lua('vim.ui.select = function(items, _, choose) choose(items[2]) end')
  editor:type('8G:lua vim.lsp.codelens.run()<CR>')
  editor:see('⊢ twice not true : Bool')
  equal(editor:lua('return vim.fn.bufname(vim.fn.winbufnr(2))'), 'gentzen://view')
end)

scene('steps come with their rules, in pages', function(editor)
  editor:open('lesson.stlc')
  editor:type('10G:Gentzen steps<CR>')
  editor:see('RED_IF_FALSE')
  editor:open('runs.disco')
  editor:type('15G')
  editor:see_no('101')
  editor:type('<C-w>j]]')
  editor:see('101')
  editor:type(']]')
  editor:see('201.')
  editor:type(']][[') -- there is no page after the last
  editor:see('101.')
  editor:type('[[')
  editor:see_no('101')
end)

scene('the view shows LaTeX and rules', function(editor)
  editor:open('lesson.stlc')
  editor:type('8G:Gentzen latex<CR>')
  editor:see('bussproofs')
  editor:type(':Gentzen rules<CR>')
  editor:see('RED_AX_APP')
  editor:type(':Gentzen rules FV_LAM<CR>')
  editor:see('FV_LAM')
  editor:see_no('RED_AX_APP')
  equal(editor:lua('return vim.fn.getcompletion("Gentzen rules FV_V", "cmdline")'), { 'FV_VAR' })
  equal(editor:lua('return vim.fn.getcompletion("Gentzen ru", "cmdline")'), { 'rules', 'run' })
end)

scene('a wrong command says what is wrong', function(editor)
  editor:type(':Gentzen derive<CR>')
  editor:hear('needs a file of one of the calculi')
  editor:type(':Gentzen prove<CR>')
  editor:hear('there is no :Gentzen prove')
  editor:type(':Gentzen names some<CR>')
  editor:hear('does not take "some"')
end)

scene('a crash is reported, and a restart recovers', function(editor)
  editor:open('lesson.stlc')
  local pid = editor:lua('return vim.api.nvim_get_proc_children(vim.fn.getpid())[1]')
  vim.loop.kill(pid, 'sigkill')
  editor:hear('the server has stopped')
  for _, value in ipairs({ 'false', 'true' }) do
    editor:type(':Gentzen restart<CR>8GcGnot (not ' .. value .. ')<Esc>')
    editor:see('⟶ ' .. value)
  end
end)

scene('a missing server is reported, also by :checkhealth', function(editor)
  editor:type(':edit lesson.stlc<CR>')
  editor:hear('cannot find the server, nowhere')
  editor:type(':checkhealth gentzen<CR>')
  editor:see('Cannot find the server, nowhere')
end, 'require("gentzen").setup({ cmd = { "nowhere", "lsp" } })')

scene(':checkhealth and :help work', function(editor)
  editor:open('lesson.stlc')
  editor:type(':checkhealth gentzen<CR>')
  editor:see('It is running')
  editor:see('/bin/gentzen')
  editor:type(':help :Gentzen<CR>')
  editor:see('gentzen.txt')
end)

scene('lsp/gentzen.lua adds no second server, and heeds a later setup', function(editor)
  editor:open('lesson.stlc')
  editor:see('~> true : Bool')
  equal(editor:lua('return dofile(vim.api.nvim_get_runtime_file("lsp/gentzen.lua", false)[1]).cmd'), { 'gentzen', 'lsp' })
  editor:open('church.fomega')
  equal(editor:lua('return #vim.api.nvim_get_proc_children(vim.fn.getpid())'), 1)
end, 'if vim.lsp.enable then vim.lsp.config("*", { root_markers = { "lesson.stlc" } }) vim.lsp.enable("gentzen") end '
  .. 'require("gentzen").setup({ settings = { ascii = true } })')

io.stdout:write(('%d passed, %d failed\n'):format(passed, failed))
vim.cmd(failed == 0 and 'qall!' or 'cquit')
