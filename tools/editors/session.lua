-- Edits faq.stache through the language server, as a user would, and prints what it saw as JSON.
local seen = {}

local function codes()
  return vim.tbl_map(function(diagnostic)
    return { diagnostic.code, diagnostic.lnum, diagnostic.col }
  end, vim.diagnostic.get(0))
end

local function wait_for(count)
  assert(vim.wait(60000, function() return #codes() == count end, 50), "Waited for " .. count .. " diagnostics.")
end

local function ask(method, line, column, more)
  vim.api.nvim_win_set_cursor(0, { line, column })
  local params = vim.lsp.util.make_position_params(0, "utf-16")
  params.range = { start = params.position, ["end"] = params.position }
  local _, answer = next(vim.lsp.buf_request_sync(0, "textDocument/" .. method, vim.tbl_extend("force", params, more or {}), 60000))
  return assert(answer.result, vim.inspect(answer))
end

local function fix(line, column, title)
  for _, action in ipairs(ask("codeAction", line, column, { context = { diagnostics = {} } })) do
    if action.title:find(title) then return vim.lsp.util.apply_workspace_edit(action.edit, "utf-16") end
  end
  error("No action: " .. title)
end

local ok, failure = pcall(function()
  vim.cmd("edit faq.stache")
  wait_for(2)
  seen.diagnostics = codes()
  fix(1, seen.diagnostics[1][3], "escape")
  wait_for(1)
  fix(3, 0, "unnumbered")
  wait_for(0)
  seen.hover = ask("hover", 3, 20).contents.value
  seen.outline = vim.tbl_map(function(symbol) return symbol.name end, ask("documentSymbol", 1, 0))
  vim.lsp.util.apply_workspace_edit(ask("rename", 2, 18, { newName = "help" }), "utf-16")
  vim.api.nvim_buf_set_lines(0, -1, -1, false, { "" })
  vim.lsp.util.apply_text_edits({ ask("completion", 4, 0)[1].textEdit }, 0, "utf-16")
  vim.lsp.util.apply_text_edits(ask("formatting", 1, 0, { options = { tabSize = 2, insertSpaces = true } }), 0, "utf-16")
  vim.cmd("silent write")
end)
io.stdout:write(vim.json.encode(ok and seen or { failure = failure }))
vim.cmd("qall!")
