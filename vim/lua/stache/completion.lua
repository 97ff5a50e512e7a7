-- Neovim's own omnifunc can put in only one line, and no snippet. This shows each offer's label,
-- and swaps that for its text once it is chosen.
local M = {}

local marks = vim.api.nvim_create_namespace("stache_places")
--- The last request: its offers, its line as it was, and the marks of the places still to fill.
local offers, asked, places = {}, nil, {}

local function byte_of(position)
  return vim.str_byteindex(asked.line, position.character, true)
end

function M.omnifunc(find_start, typed)
  if find_start == 1 then
    asked = { line = vim.api.nvim_get_current_line(), column = vim.fn.col(".") - 1 }
    offers = {}
    local params = vim.lsp.util.make_position_params(0, "utf-16")
    for id, answer in pairs(vim.lsp.buf_request_sync(0, "textDocument/completion", params, 3000) or {}) do
      if vim.lsp.get_client_by_id(id).name == "stache" then offers = answer.result or {} end
    end
    return offers[1] and byte_of(offers[1].textEdit.range.start) or -3
  end
  local matches = {}
  for index, offer in ipairs(offers) do
    local word = (offer.filterText or offer.label):gsub("%c", " ")
    if vim.startswith(word:lower(), typed:lower()) then
      table.insert(matches, { word = word, abbr = offer.label, icase = 1, dup = 1, user_data = "stache " .. index })
    end
  end
  return matches
end

--- Moves to the next place that the last completion left open, and tells whether there was one.
function M.next_place()
  local mark = table.remove(places, 1)
  local place = mark and vim.api.nvim_buf_get_extmark_by_id(0, marks, mark, {}) or {}
  if place[1] then vim.api.nvim_win_set_cursor(0, { place[1] + 1, place[2] }) end
  return place[1] ~= nil
end

local function put_in_chosen()
  local offer = offers[tonumber(tostring(vim.v.completed_item.user_data):match("^stache (%d+)$"))]
  if not offer then return end
  offers = {}
  local range = offer.textEdit.range
  local row, column = range.start.line, byte_of(range.start)
  -- The label stands up to the cursor. The offer can also replace what followed it.
  local finish = vim.fn.col(".") - 1 + byte_of(range["end"]) - asked.column
  local pieces = offer.data and offer.data.pieces or { offer.textEdit.newText }
  vim.api.nvim_buf_set_text(0, row, column, row, finish, vim.split(table.concat(pieces), "\n", { plain = true }))

  vim.api.nvim_buf_clear_namespace(0, marks, 0, -1)
  places = {}
  for _, piece in ipairs(pieces) do
    local lines = vim.split(piece, "\n", { plain = true })
    row, column = row + #lines - 1, #lines[#lines] + (#lines == 1 and column or 0)
    table.insert(places, vim.api.nvim_buf_set_extmark(0, marks, row, column, {}))
  end
  M.next_place()
end

local NEXT_PLACE, DEFAULT_KEY = "<Plug>(stache-next-place)", "<C-l>"

--- The buffer's group of autocommands, emptied.
local function clear_group()
  return vim.api.nvim_create_augroup("stache_completion_" .. vim.api.nvim_get_current_buf(), {})
end

local function is_set(variable)
  return vim.g[variable] and vim.g[variable] ~= 0
end

function M.attach()
  vim.bo.omnifunc = "v:lua.require'stache.completion'.omnifunc"
  local group = clear_group()
  vim.api.nvim_create_autocmd("CompleteDone", { group = group, buffer = 0, callback = put_in_chosen })
  vim.api.nvim_create_autocmd("InsertLeave", { group = group, buffer = 0, callback = function() places = {} end })
  vim.keymap.set("i", NEXT_PLACE, M.next_place, { buffer = 0, desc = "Go to the next place of a completion" })
  local wants_key = not is_set("no_plugin_maps") and not is_set("no_stache_maps")
  if wants_key and vim.fn.hasmapto(NEXT_PLACE, "i") == 0 and vim.tbl_isempty(vim.fn.maparg(DEFAULT_KEY, "i", false, true)) then
    vim.keymap.set("i", DEFAULT_KEY, NEXT_PLACE, { buffer = 0, remap = true })
  end
end

function M.detach()
  vim.api.nvim_del_augroup_by_id(clear_group())
  if vim.fn.maparg(DEFAULT_KEY, "i") == NEXT_PLACE then pcall(vim.keymap.del, "i", DEFAULT_KEY, { buffer = 0 }) end
  pcall(vim.keymap.del, "i", NEXT_PLACE, { buffer = 0 })
end

return M
