local seen, published, messages = {}, 0, {}

local publish = vim.lsp.handlers["textDocument/publishDiagnostics"]
vim.lsp.handlers["textDocument/publishDiagnostics"] = function(failure, result, context)
  publish(failure, result, context)
  -- An action with several edits makes several versions.
  if result.version == vim.lsp.util.buf_versions[vim.api.nvim_get_current_buf()] then
    published = published + 1
  end
end
vim.lsp.handlers["window/showMessage"] = function(_, shown)
  table.insert(messages, shown.message)
end

-- Does something, waits for the server's word on it, and notes the diagnostics under a name.
local function after(name, step)
  local before = published
  step()
  assert(vim.wait(120000, function() return published > before end), "no diagnostics after " .. name)
  seen[name] = vim.tbl_map(function(found)
    local place = ("%s:%d:%d %s"):format(vim.fn.expand("%:."), found.lnum + 1, found.col + 1, found.code)
    return { place = place, severity = vim.diagnostic.severity[found.severity], message = found.message }
  end, vim.diagnostic.get(0))
end

local function append(line)
  vim.api.nvim_buf_set_lines(0, -1, -1, true, { line })
end

local function choose(line, title)
  vim.api.nvim_win_set_cursor(0, { line, 0 })
  vim.lsp.buf.code_action({ apply = true, filter = function(action) return vim.startswith(action.title, title) end })
end

after("opening", function() vim.cmd.edit(arg[1]) end)
