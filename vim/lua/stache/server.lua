-- Starts the language server of the package that this folder is in.
local M = {}

local package_folder = vim.fn.fnamemodify(debug.getinfo(1, "S").source:sub(2), ":p:h:h:h:h")
local client

function M.attach()
  if not (client and vim.lsp.get_client_by_id(client)) then
    client = (vim.lsp.start or vim.lsp.start_client)({
      name = "stache",
      cmd = { "node", package_folder .. "/dist/stache.cjs", "lsp" },
      root_dir = vim.fn.getcwd(),
      settings = { stache = vim.g.stache },
    })
  end
  if not client then return end
  vim.lsp.buf_attach_client(0, client)
  require("stache.completion").attach()
end

--- Undoes `attach`. That also happens when a file is read again, so the server is left only if the type stays another.
function M.detach()
  local buffer = vim.api.nvim_get_current_buf()
  require("stache.completion").detach()
  vim.schedule(function()
    local own = client and vim.lsp.get_client_by_id(client)
    local is_attached = own and own.attached_buffers[buffer] and vim.api.nvim_buf_is_loaded(buffer)
    if is_attached and vim.bo[buffer].filetype ~= "stache" then vim.lsp.buf_detach_client(buffer, client) end
  end)
end

return M
